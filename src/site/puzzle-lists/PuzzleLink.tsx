import { memo, type ReactNode } from "react";
import type { PuzzleSummary } from "../../pack/pack";
import type { Standing } from "../../progress/record";
import { conceptHref, hrefOf } from "../navigation/route";
import { Difficulty } from "../components/Difficulty";
import { StateMark } from "../components/Icon";
import { Inline } from "../components/Text";
import "../navigation/hold-landmark";
import "./puzzle-link.css";

const MARKS: Readonly<Record<Standing, ReactNode>> = {
  new: <StateMark tone="idle" label="Not started" />,
  started: <StateMark tone="warn" icon="dot" label="Started" />,
  solved: <StateMark tone="good" icon="check" label="Solved" />,
};

interface Props {
  readonly pack: string;
  readonly puzzle: PuzzleSummary;
  readonly standing: Standing;
  readonly isNext?: boolean;
}

export const PuzzleLink = memo(function PuzzleLink({ pack, puzzle, standing, isNext }: Props): ReactNode {
  return (
    <li data-landmark={hrefOf(pack, puzzle.id)}>
      <a className="puzzle-link" href={hrefOf(pack, puzzle.id)} aria-current={isNext ? "step" : undefined}>
        {MARKS[standing]}
        <span className="puzzle-link-text" lang={puzzle.language}>
          <span className="puzzle-link-title">{puzzle.title}</span>{" "}
          {puzzle.question && (
            <span className="puzzle-link-question">
              <Inline text={puzzle.question} />
            </span>
          )}
        </span>{" "}
        <Difficulty level={puzzle.difficulty} />
      </a>
      {/* The puzzle's own page has the same links, so a keyboard need not stop at each of these. */}
      <span className="puzzle-link-concepts">
        {puzzle.concepts.map((concept) => (
          <a key={concept} href={conceptHref(concept)} tabIndex={-1}>
            {concept}
          </a>
        ))}
      </span>
    </li>
  );
});
