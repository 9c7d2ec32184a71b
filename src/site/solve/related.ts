import { DIFFICULTIES, puzzlesOf, type Pack, type PuzzleSummary } from "../../pack/pack";

export interface Related {
  readonly pack: Pack<PuzzleSummary>;
  readonly puzzle: PuzzleSummary;
  readonly shared: readonly string[];
}

const SHOWN = 3;

/** Puzzles that share a concept with `from`: the closest first, and always one from another pack if any has one. */
export function relatedTo(
  from: Omit<Related, "shared">,
  packs: readonly Pack<PuzzleSummary>[],
  isSolved: (pack: string, puzzle: string) => boolean,
): Related[] {
  const { concepts, difficulty, id } = from.puzzle;
  // A puzzle lists its main concept first, so that one counts double.
  const distance = ({ pack, puzzle, shared }: Related): number =>
    (isSolved(pack.id, puzzle.id) ? 100 : 0) +
    Math.abs(DIFFICULTIES.indexOf(puzzle.difficulty) - DIFFICULTIES.indexOf(difficulty)) -
    [...shared, concepts[0], puzzle.concepts[0]].filter((each = "") => shared.includes(each)).length;

  const ranked = packs
    .flatMap((pack) =>
      puzzlesOf(pack).map((puzzle) => ({
        pack,
        puzzle,
        shared: puzzle.concepts.filter((concept) => concepts.includes(concept)),
      })),
    )
    .filter(({ pack, puzzle, shared }) => shared.length > 0 && (pack.id !== from.pack.id || puzzle.id !== id))
    .map((related) => ({ related, distance: distance(related) }))
    .sort((a, b) => a.distance - b.distance)
    .map(({ related }) => related);
  const elsewhere = ranked.find(({ pack }) => pack.id !== from.pack.id);
  const chosen = ranked.slice(0, SHOWN);
  return elsewhere && !chosen.includes(elsewhere) ? [...chosen.slice(0, -1), elsewhere] : chosen;
}
