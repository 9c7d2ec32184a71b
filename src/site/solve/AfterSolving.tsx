import type { ReactNode } from "react";
import type { PuzzleSummary } from "../../pack/pack";
import { Finished } from "../puzzle-lists/Finished";
import { unsolvedIn } from "../puzzle-lists/unsolved";
import { useCatalogue } from "../packs/catalogue";
import { RelatedPuzzles } from "./RelatedPuzzles";

export interface AfterSolvingProps {
  readonly packId: string;
  readonly puzzle: PuzzleSummary;
}

/** Where else to go from a solved puzzle. */
export function AfterSolving({ packId, puzzle }: AfterSolvingProps): ReactNode {
  const loading = useCatalogue();
  const packs = loading.state === "ready" ? loading.value : [];
  const pack = packs.find(({ id }) => id === packId);
  if (!pack) return null;
  const chapter = pack.chapters.find(({ puzzles }) => puzzles.some(({ id }) => id === puzzle.id));
  return (
    <>
      <Finished packs={packs} pack={pack} chapter={unsolvedIn(pack) && chapter} />
      <RelatedPuzzles packs={packs} pack={pack} puzzle={puzzle} />
    </>
  );
}
