// A plain `Outcome` can now succeed with `true`, so no reader can rely on a
// count. A default should be just the type that the old code meant.
export type Outcome<Value = number | boolean, Reason = string> =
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
    ? `${job}: ${outcome.value} done`
    : `${job}: ${outcome.reason.toUpperCase()}`;
}
