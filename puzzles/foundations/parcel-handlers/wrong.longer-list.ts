// This covers every kind of parcel that the depot has today, frozen ones
// included. Tomorrow there will be another. Which type is narrower than all
// of them, whatever they turn out to be?
import type { Chilled, Fragile, Parcel } from "./library";

export interface Handler<P> {
  readonly name: string;
  readonly handle: (parcel: P) => string;
}

export const scales: Handler<Parcel> = {
  name: "scales",
  handle: (parcel) => `${parcel.grams} g`,
};

export const probe: Handler<Chilled> = {
  name: "probe",
  handle: (parcel) => `${parcel.celsius.toFixed(1)} C`,
};

export const stamp: Handler<Fragile> = {
  name: "stamp",
  handle: (parcel) => `${parcel.contents.toUpperCase()}: WITH CARE`,
};

export class Belt<P extends Parcel> {
  private readonly handlers: Handler<P>[] = [];

  fit(handler: Handler<P>): void {
    this.handlers.push(handler);
  }

  send(parcel: P): string[] {
    return this.handlers.map((handler) => handler.handle(parcel));
  }
}

type Everything = Chilled & Fragile & { thawsIn: number };

export function inventory(handlers: readonly Handler<Everything>[]): string {
  return handlers.map((handler) => handler.name).join(", ");
}

export const equipment = inventory([scales, probe, stamp]);
