import { puzzlesOf, type PuzzleSummary } from "../../pack/pack";
import type { OfferedPack } from "../packs/offered-packs";
import { progress } from "../services/progress";

/** The pack's first unsolved puzzle from position `from`, going round to the start if need be. */
export function unsolvedIn(pack: OfferedPack, from = 0): PuzzleSummary | undefined {
  const all = puzzlesOf(pack);
  return [...all.slice(from), ...all].find(({ id }) => progress.standing(pack.id, id) !== "solved");
}
