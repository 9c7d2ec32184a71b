import type { FirstClassSeat, PoweredSeat, Seat } from "./library";

export class Upgrade<Booked extends Seat, Offered extends Booked> {
  private accepted = false;

  constructor(
    readonly booked: Booked,
    readonly offered: Offered,
  ) {}

  accept(): void {
    this.accepted = true;
  }

  seat(): Booked {
    return this.accepted ? this.offered : this.booked;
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
