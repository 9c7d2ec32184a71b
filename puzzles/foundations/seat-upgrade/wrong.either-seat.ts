// This is true, and it compiles, but it describes the risk instead of
// removing it. A passenger who booked a socket can still be offered a seat
// without one. That offer should be refused when it is made.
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

  seat(): Booked | Offered {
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
