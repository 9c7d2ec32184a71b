// A default need not cover every job. `findLogs` names its own `Value`, so
// the default is only for those that name none, and they report a count.
export type Outcome<Value = number | string[], Reason = string> =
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
