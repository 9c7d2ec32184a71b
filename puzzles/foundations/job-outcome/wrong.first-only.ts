// Type arguments are left off from the end. Once one parameter has a
// default, each one after it needs a default too.
export type Outcome<Value = number, Reason> =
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
