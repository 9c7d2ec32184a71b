import type { ReactNode } from "react";
import { puzzlesOf, type Chapter, type PuzzleSummary } from "../../pack/pack";
import type { OfferedPack } from "../packs/offered-packs";
import { hrefOf, toolHref } from "../navigation/route";
import { progress } from "../services/progress";
import { Tags } from "../components/Tags";
import { unsolvedIn } from "./unsolved";
import "./finished.css";

interface Props {
  readonly packs: readonly OfferedPack[];
  readonly pack: OfferedPack;
  /** Without one, it is about the whole pack. */
  readonly chapter?: Chapter<PuzzleSummary>;
}

const MAX_CONCEPTS = 8;

/** Nothing until every puzzle is solved; then what was learnt, and where to go next. */
export function Finished({ packs, pack, chapter }: Props): ReactNode {
  const all = puzzlesOf(pack);
  const puzzles = chapter?.puzzles ?? all;
  const last = puzzles.at(-1);
  if (!last || puzzles.some(({ id }) => progress.standing(pack.id, id) !== "solved")) return null;

  const named = puzzles.flatMap(({ concepts }) => concepts);
  const count = (concept: string): number => named.filter((each) => each === concept).length;
  const learnt = [...new Set(named)].sort((a, b) => count(b) - count(a)).slice(0, MAX_CONCEPTS);
  const next = unsolvedIn(pack, all.indexOf(last));
  const nextPack = packs.find((other) => unsolvedIn(other));
  const [href, title] = next
    ? [hrefOf(pack.id, next.id), next.title]
    : nextPack
      ? [hrefOf(nextPack.id), nextPack.title]
      : [toolHref("play"), "your own code, in the playground"];
  return (
    <div className="finished" data-finished={chapter ? "chapter" : "pack"}>
      <p className="tags">
        <strong>{chapter ? "Chapter finished." : "Pack finished."}</strong>{" "}
        {learnt.length > 0 && "You have practised"} <Tags concepts={learnt} />
      </p>
      <p>
        Next: <a href={href}>{title}</a>
      </p>
    </div>
  );
}
