import { memo, type ReactNode } from "react";
import type { PuzzleSummary } from "../../pack/pack";
import type { Standing } from "../../progress/record";
import { hrefOf } from "../route";
import { Difficulty } from "../shell/Difficulty";
import { StateMark } from "../shell/Icon";

const MARKS: Readonly<Record<Standing, ReactNode>> = {
  new: <StateMark tone="idle" label="Not started" />,
  started: <StateMark tone="warn" icon="dot" label="Started" />,
  solved: <StateMark tone="good" icon="check" label="Solved" />,
};

interface Props {
  readonly pack: string;
  readonly puzzle: PuzzleSummary;
  readonly standing: Standing;
}

export const PuzzleLink = memo(function PuzzleLink({ pack, puzzle, standing }: Props): ReactNode {
  return (
    <li data-landmark={hrefOf(pack, puzzle.id)}>
      <a className="puzzle-link" href={hrefOf(pack, puzzle.id)}>
        {MARKS[standing]}
        <span className="puzzle-link-text">
          <span className="puzzle-link-title">{puzzle.title}</span>{" "}
          <span className="puzzle-link-concepts">{puzzle.concepts.join(" · ")}</span>
        </span>{" "}
        <Difficulty level={puzzle.difficulty} />
      </a>
    </li>
  );
});
