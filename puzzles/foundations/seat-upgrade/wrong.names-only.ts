// This asks the offer for the same property names, whatever they hold, so
// `pillows: "none"` passes for a number of pillows. Ask for the whole of
// what was booked.
import type { FirstClassSeat, PoweredSeat, Seat } from "./library";

export class Upgrade<
  Booked extends Seat,
  Offered extends Seat & Record<keyof Booked, unknown>,
> {
  private accepted = false;

  constructor(
    readonly booked: Booked,
    readonly offered: Offered,
  ) {}

  accept(): void {
    this.accepted = true;
  }

  seat(): Booked {
    return this.accepted ? { ...this.booked, ...this.offered } : this.booked;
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
