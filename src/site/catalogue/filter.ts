import type { PuzzleSummary } from "../../pack/pack";

export interface Filter {
  readonly search: string;
  readonly concept: string;
  readonly difficulty: string;
}

export const NO_FILTER: Filter = { search: "", concept: "", difficulty: "" };

export function isFiltering({ search, concept, difficulty }: Filter): boolean {
  return search.trim() + concept + difficulty !== "";
}

function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").replaceAll("-", " ").toLowerCase();
}

/** Every word of the search must be in the puzzle's title, id, concepts or chapter, whatever its case and accents. */
export function matcher({
  search,
  concept,
  difficulty,
}: Filter): (puzzle: PuzzleSummary, chapter: string) => boolean {
  const words = folded(search).split(/\s+/).filter(Boolean);
  return (puzzle, chapter) => {
    if ((concept && !puzzle.concepts.includes(concept)) || (difficulty && puzzle.difficulty !== difficulty))
      return false;
    const text =
      words.length > 0 ? folded([puzzle.title, puzzle.id, chapter, ...puzzle.concepts].join(" ")) : "";
    return words.every((word) => text.includes(word));
  };
}
