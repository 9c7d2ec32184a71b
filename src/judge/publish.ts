import { renderProse } from "../pack/markdown";
import type { Puzzle } from "../pack/pack";
import type { PublishedPuzzle } from "./published";
import type { Verdict } from "./verdict";

export function published(puzzle: Puzzle, untouched?: Verdict): PublishedPuzzle {
  return { ...puzzle, html: renderProse(puzzle.prose), untouched };
}
