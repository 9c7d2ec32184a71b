// Nothing that arrives is checked any more. Call `getTime()` on `takenAt`,
// which is a number by now, and you will find out at run time.
import { transmit, type Received } from "./library";

/** What a single value has become by the time it arrives. */
export type OnWire<Value> = any;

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
