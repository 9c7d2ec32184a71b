import type { Outcome } from "./puzzle";

/** One of the oldest jobs. It reports how many files it removed. */
export function emptyBin(bin: string[]): Outcome {
  if (bin.length === 0) return { ok: false, reason: "nothing to remove" };
  return { ok: true, value: bin.splice(0).length };
}

/** A later job. It reports the files that it found. */
export function findLogs(files: string[]): Outcome<string[]> {
  const logs = files.filter((file) => file.endsWith(".log"));
  if (logs.length === 0) return { ok: false, reason: "no logs" };
  return { ok: true, value: logs };
}
