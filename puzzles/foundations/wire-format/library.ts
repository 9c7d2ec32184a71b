import type { OnWire } from "./puzzle";

type Sendable = string | number | boolean | null | string[] | Date | bigint;

export type Received<Sent> = { [Field in keyof Sent]: OnWire<Sent[Field]> };

function encode(value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  if (typeof value === "bigint") return value.toString();
  return value;
}

/** Sends a flat record as JSON, and returns what the far end reads. */
export function transmit<Sent extends Record<keyof Sent, Sendable>>(
  record: Sent,
): Received<Sent> {
  const fields = Object.entries(record).map(([k, v]) => [k, encode(v)]);
  const text = JSON.stringify(Object.fromEntries(fields));
  // The compiler cannot follow a value through text, and trusts `OnWire`.
  return JSON.parse(text) as Received<Sent>;
}
