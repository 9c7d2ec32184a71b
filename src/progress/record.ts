import { TEXT, type Entry } from "./notebook";

/** What a learner has done on one puzzle, besides the text in the editor and its history. */
export const STATE = {
  /** The last attempt that was judged solved, and when. It stays while the learner edits on. */
  answer: "string",
  answered: "number",
  /** The puzzle has changed, and `answer` no longer solves it. */
  isOutdated: "boolean",
  /** The fingerprint of the puzzle against which this browser last judged `answer`. It is never taken from a file. */
  judgedAgainst: "string",
  /** A course site says that it was solved, but had no room for the answer. */
  isSolvedElsewhere: "boolean",
  /** The solutions were shown before it was solved. */
  sawSolutions: "boolean",
  /** When to offer it again. */
  reviewAt: "number",
  /** It is being solved again. */
  isReviewing: "boolean",
  /** How many hints are on show, and how many of those were passed over because the learner had done what they say. */
  hints: "number",
  skippedHints: "number",
} as const;

export const RECORD = { ...TEXT, ...STATE } as const;
export type PuzzleRecord = Entry<typeof STATE>;

export type Standing = "new" | "started" | "solved";

export function standingOf({ answer, draft, isOutdated, isSolvedElsewhere }: PuzzleRecord): Standing {
  if (answer !== undefined) return isOutdated ? "started" : "solved";
  if (isSolvedElsewhere) return "solved";
  return draft === undefined ? "new" : "started";
}

/** Whether there is an answer that this browser has yet to judge against the puzzle as it is now. */
export function awaitsJudging({ answer, judgedAgainst }: PuzzleRecord, fingerprint = ""): boolean {
  return answer !== undefined && judgedAgainst !== fingerprint;
}

/** Stricter than `standingOf`, which believes a record until its answer has been judged. Marks go by this. */
export function isJudgedSolved(record: PuzzleRecord, fingerprint?: string): boolean {
  return record.answer !== undefined && !record.isOutdated && !awaitsJudging(record, fingerprint);
}
