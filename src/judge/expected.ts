import type { Diagnostic } from "../explain/shapes";
import type { Verdict } from "./verdict";

export type Expected =
  | { readonly state: "remaining"; readonly diagnostic: Diagnostic }
  /** `unknown` while the attempt does not parse. Both keep the diagnostic as the starter gave it. */
  | { readonly state: "removed" | "unknown"; readonly diagnostic: Diagnostic };

export interface Comparison {
  readonly expected: readonly Expected[];
  readonly fresh: readonly Diagnostic[];
}

/** From the surest sign that two diagnostics are the same to the weakest. Read-only files never move. */
const WAYS_TO_MATCH: readonly ((a: Diagnostic, b: Diagnostic) => boolean)[] = [
  (a, b) =>
    a.place.line === b.place.line &&
    a.place.column === b.place.column &&
    (a.place.file !== "puzzle.ts" || a.message === b.message),
  (a, b) => a.place.file === "puzzle.ts" && a.within === b.within && a.message === b.message,
  (a, b) => a.place.file === "puzzle.ts" && (a.within === b.within || a.message === b.message),
];

/** Pairs the starter's diagnostics with the attempt's, however the learner has moved the code about. */
export function compareWithStarter(starter: readonly Diagnostic[], attempt: Verdict): Comparison {
  if (
    !attempt.parses &&
    starter.every(({ code }) => !attempt.diagnostics.some((each) => each.code === code))
  ) {
    return {
      expected: starter.map((diagnostic) => ({ state: "unknown", diagnostic })),
      fresh: attempt.diagnostics,
    };
  }
  const fresh = new Set(attempt.diagnostics);
  const pairs = new Map<Diagnostic, Diagnostic>();
  for (const alike of WAYS_TO_MATCH) {
    for (const before of starter.filter((each) => !pairs.has(each))) {
      const now = [...fresh].find(
        (each) => each.code === before.code && each.place.file === before.place.file && alike(before, each),
      );
      if (now && fresh.delete(now)) pairs.set(before, now);
    }
  }
  const expected = starter.map((before): Expected => {
    const now = pairs.get(before);
    return now ? { state: "remaining", diagnostic: now } : { state: "removed", diagnostic: before };
  });
  return { expected, fresh: [...fresh] };
}
