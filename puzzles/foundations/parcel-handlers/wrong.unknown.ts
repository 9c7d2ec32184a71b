// `fit` is right. But a `Handler<unknown>` is one that can handle anything
// whatever, and not even the scales can do that. For handlers, the type
// that admits them all is at the other extreme.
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

export function inventory(handlers: readonly Handler<unknown>[]): string {
  return handlers.map((handler) => handler.name).join(", ");
}

export const equipment = inventory([scales, probe, stamp]);
