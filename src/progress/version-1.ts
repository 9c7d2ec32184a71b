/** Version 1 of a record, which is in old storage, old backups and old suspend data. It had slots in place of a history. */
import type { SavedPuzzle } from "./merge";
import { RECORD } from "./record";
import { fits } from "./schema";

const VERSION_1 = { ...RECORD, replaced: "string", earlierAnswer: "string", version: "number" } as const;

/** Reads a record of version 1 or 2 that came from outside this browser's current storage. Missing if it is damaged. */
export function upgradedRecord(value: unknown): Pick<SavedPuzzle, "record" | "history"> | undefined {
  if (!fits(VERSION_1, value)) return undefined;
  const { replaced, earlierAnswer, version = 1, edited = 0, ...record } = value;
  const history = [
    ...(replaced === undefined ? [] : [{ text: replaced, at: edited, why: "earlier" }]),
    ...(earlierAnswer === undefined
      ? []
      : [{ text: earlierAnswer, at: edited, why: "solved", isSolved: true }]),
  ];
  // Only this browser's own verdicts count, whatever a file says.
  return version === 1 ? { record: { ...record, edited, judgedAgainst: undefined }, history } : undefined;
}
