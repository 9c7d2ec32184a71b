import type { ReactNode } from "react";
import type { Row } from "../../grading/report";
import { commonestReasons } from "../../grading/tallies";
import type { Puzzle } from "../../pack/pack";
import { plural } from "../../common/plural";
import "../puzzle-lists/chapters.css";
import { Inline } from "../components/Text";

interface Props {
  readonly puzzles: readonly Puzzle[];
  readonly rows: readonly Row[];
}

export function Reasons({ puzzles, rows }: Props): ReactNode {
  const failed = puzzles
    .map((puzzle, index) => ({ puzzle, reasons: commonestReasons(rows, index) }))
    .filter(({ reasons }) => reasons.length > 0);
  if (failed.length === 0) return null;
  return (
    <section className="reasons" aria-label="Commonest reasons for failing">
      <h2>Commonest reasons for failing</h2>
      <div className="chapters">
        {failed.map(({ puzzle, reasons }) => (
          <div className="chapter" key={puzzle.id}>
            <h3>{puzzle.title}</h3>
            <ul>
              {reasons.map(({ reason, learners }) => (
                <li key={reason}>
                  <strong>{plural(learners, "learner")}</strong>{" "}
                  <span>
                    <Inline text={reason} />
                  </span>
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </section>
  );
}
