/** A puzzle that was solved with the solutions or with every hint is offered again some days later. */
import { standingOf, type PuzzleRecord, type STATE } from "./record";
import type { Fields } from "./schema";

const WAIT_MS = 3 * 24 * 60 * 60 * 1000;

/** What the first solving, or that of a review, adds to the record. */
export function afterSolving(
  record: PuzzleRecord,
  hintCount: number,
  now: number,
): Fields<typeof STATE> | undefined {
  const { answer, isReviewing, sawSolutions, hints = 0, skippedHints = 0 } = record;
  if (answer !== undefined && !isReviewing) return undefined;
  const tookHelp = sawSolutions === true || (hintCount > 0 && hints - skippedHints >= hintCount);
  return { reviewAt: tookHelp ? now + WAIT_MS : undefined, isReviewing: undefined, sawSolutions: undefined };
}

export function isDue(record: PuzzleRecord, now: number): boolean {
  return standingOf(record) === "solved" && (record.reviewAt ?? Infinity) <= now;
}
