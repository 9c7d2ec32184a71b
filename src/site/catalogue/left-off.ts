import { puzzlesOf, type PuzzleSummary } from "../../pack/pack";
import type { OfferedPack } from "../packs/offered-packs";
import { progress } from "../services/progress";
import { unsolvedIn } from "../puzzle-lists/unsolved";

/** The puzzle last worked on or, if that one is solved and not under review, the next in its pack that is not. */
export function leftOff(
  packs: readonly OfferedPack[],
): { pack: OfferedPack; puzzle: PuzzleSummary } | undefined {
  const touched = progress
    .refs()
    .filter((ref) => progress.read(ref).edited > 0)
    .sort((a, b) => progress.read(b).edited - progress.read(a).edited);
  for (const ref of touched) {
    const pack = packs.find(({ id }) => id === ref.pack);
    const at = pack ? puzzlesOf(pack).findIndex(({ id }) => id === ref.puzzle) : -1;
    const puzzle =
      pack && at >= 0 && (progress.read(ref).isReviewing ? puzzlesOf(pack)[at] : unsolvedIn(pack, at));
    if (puzzle) return { pack, puzzle };
  }
  return undefined;
}

/** Where the learner is in a pack: where they left off, or else at its first unsolved puzzle. */
export function nextIn(pack: OfferedPack): PuzzleSummary | undefined {
  return leftOff([pack])?.puzzle ?? unsolvedIn(pack);
}

export function solvedAmong(pack: OfferedPack, puzzles: readonly PuzzleSummary[]): number {
  return puzzles.filter(({ id }) => progress.standing(pack.id, id) === "solved").length;
}
