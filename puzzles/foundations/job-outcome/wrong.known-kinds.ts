// The defaults are right, but `extends` sets a limit as well: no job can
// report a `boolean`, or fail with a number. A default needs only the `=`.
export type Outcome<
  Value extends number | string | object = number,
  Reason extends string | object = string,
> =
  | { ok: true; value: Value }
  | { ok: false; reason: Reason };

export interface Busy {
  retryInMinutes: number;
}

export function backUp(disksFree: number): Outcome<string, Busy> {
  return disksFree > 0
    ? { ok: true, value: "nightly.tar" }
    : { ok: false, reason: { retryInMinutes: 20 } };
}

export function logLine(job: string, outcome: Outcome): string {
  return outcome.ok
    ? `${job}: ${outcome.value.toFixed(0)} done`
    : `${job}: ${outcome.reason.toUpperCase()}`;
}
