// This lists the types that stay the same, and there is no end to them:
// `110 | 230` arrives as plain `number`. Ask about the two that change, and
// give back `Value` for the rest.
import { transmit, type Received } from "./library";

/** What a single value has become by the time it arrives. */
export type OnWire<Value> =
  Value extends Date ? number
  : Value extends number ? number
  : Value extends boolean | null | string[] ? Value
  : Value extends "day" | "night" | "not booked" ? Value
  : string;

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
