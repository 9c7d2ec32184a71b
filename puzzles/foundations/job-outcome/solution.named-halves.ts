interface Done<Value> {
  ok: true;
  value: Value;
}

interface Failed<Reason> {
  ok: false;
  reason: Reason;
}

export type Outcome<Value = number, Reason = string> =
  | Done<Value>
  | Failed<Reason>;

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
