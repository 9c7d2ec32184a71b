// The errors have gone, but only because the compiler is lenient about the
// parameters of methods. The probe can still be fitted to the ordinary
// belt, and will still crash on a parcel with no temperature.
import type { Chilled, Fragile, Parcel } from "./library";

export interface Handler<P> {
  readonly name: string;
  handle(parcel: P): string;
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

  fit<Q extends P>(handler: Handler<Q>): void {
    this.handlers.push(handler);
  }

  send(parcel: P): string[] {
    return this.handlers.map((handler) => handler.handle(parcel));
  }
}

export function inventory(handlers: readonly Handler<Parcel>[]): string {
  return handlers.map((handler) => handler.name).join(", ");
}

export const equipment = inventory([scales, probe, stamp]);
