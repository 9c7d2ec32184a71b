// The cast says that every offered seat is as good as the booked one, and
// nothing sees to it. Move somebody to a plain seat, and `seat().sockets`
// is a `number` that comes out `undefined`.
import type { FirstClassSeat, PoweredSeat, Seat } from "./library";

export class Upgrade<Booked extends Seat, Offered extends Seat> {
  private accepted = false;

  constructor(
    readonly booked: Booked,
    readonly offered: Offered,
  ) {}

  accept(): void {
    this.accepted = true;
  }

  seat(): Booked {
    return this.accepted ? (this.offered as Seat as Booked) : this.booked;
  }
}

export function offerText(booked: PoweredSeat, free: FirstClassSeat) {
  const upgrade = new Upgrade(booked, free);
  const { place, sockets } = upgrade.seat();
  return [
    `You are in ${place} (sockets: ${sockets}).`,
    `Move to ${upgrade.offered.place} for ${upgrade.offered.menu}?`,
  ];
}
