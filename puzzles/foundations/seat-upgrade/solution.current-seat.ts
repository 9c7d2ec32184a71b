import type { FirstClassSeat, PoweredSeat, Seat } from "./library";

export class Upgrade<Booked extends Seat, Offered extends Booked> {
  private current: Booked;

  constructor(
    readonly booked: Booked,
    readonly offered: Offered,
  ) {
    this.current = booked;
  }

  accept(): void {
    this.current = this.offered;
  }

  seat(): Booked {
    return this.current;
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
