import type { ReactNode } from "react";
import type { Chapter, PuzzleSummary } from "../../pack/pack";
import { Finished } from "../puzzle-lists/Finished";
import { unsolvedIn } from "../puzzle-lists/unsolved";
import type { OfferedPack } from "../packs/offered-packs";
import { RelatedPuzzles } from "./RelatedPuzzles";

export interface AfterSolvingProps {
  readonly packs: readonly OfferedPack[];
  readonly pack: OfferedPack;
  readonly chapter?: Chapter<PuzzleSummary>;
  readonly puzzle: PuzzleSummary;
}

/** Where else to go from a solved puzzle. */
export function AfterSolving({ packs, pack, chapter, puzzle }: AfterSolvingProps): ReactNode {
  return (
    <>
      <Finished packs={packs} pack={pack} chapter={unsolvedIn(pack) && chapter} />
      <RelatedPuzzles packs={packs} pack={pack} puzzle={puzzle} />
    </>
  );
}
