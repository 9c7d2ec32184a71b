// The old jobs can put anything into an `unknown`, but `logLine` has to
// read it out again. A default should be the type that the old code really
// meant.
export type Outcome<Value = unknown, Reason = unknown> =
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
