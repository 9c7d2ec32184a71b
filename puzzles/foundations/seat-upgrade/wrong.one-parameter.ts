// With one parameter for both seats, the compiler settles on a type that
// fits both. The offer loses its menu, and a downgrade is accepted by
// treating both seats as the plainer kind.
import type { FirstClassSeat, PoweredSeat, Seat } from "./library";

export class Upgrade<S extends Seat> {
  private accepted = false;

  constructor(
    readonly booked: S,
    readonly offered: S,
  ) {}

  accept(): void {
    this.accepted = true;
  }

  seat(): S {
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
