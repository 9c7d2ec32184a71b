// `Date extends Value` asks whether a date would fit in the field, not
// whether the field holds one. A date fits in `Date | null`, so you promise
// a number where `null` may arrive.
import { transmit, type Received } from "./library";

/** What a single value has become by the time it arrives. */
export type OnWire<Value> =
  Date extends Value ? number
  : bigint extends Value ? string
  : Value;

export interface Reading {
  meter: bigint;
  takenAt: Date;
  units: number;
  estimated: boolean;
}

function lineOnBill(reading: Received<Reading>): string {
  const meter = reading.meter.slice(-4);
  const day = new Date(reading.takenAt).toISOString().slice(0, 10);
  const units = reading.units.toFixed(1);
  const mark = reading.estimated ? " (estimated)" : "";
  return `Meter ending ${meter}, ${day}: ${units} kWh${mark}`;
}

export function bill(readings: Reading[]): string[] {
  return readings.map((reading) => lineOnBill(transmit(reading)));
}
