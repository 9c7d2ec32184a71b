import { useState, type ReactNode } from "react";
import type { Puzzle } from "../../pack/pack";
import { plural } from "../../pack/plural";
import { commonestReasons, labelsOf, solvedCount, type Cell } from "../../progress/report";
import { StateMark } from "../shell/Icon";
import { Inline } from "../shell/Text";
import { AnswerDialog, type Opened } from "./AnswerDialog";
import type { GradedRow } from "./grading";

interface Props {
  readonly puzzles: readonly Puzzle[];
  readonly rows: readonly GradedRow[];
}

const MARKS: Readonly<Record<Cell["status"], ReactNode>> = {
  solved: <StateMark tone="good" icon="check" label="Solved" />,
  unsolved: <StateMark tone="bad" icon="cross" label="Unsolved" />,
  limit: <StateMark tone="warn" icon="clock" label="Passed a limit" />,
  missing: <StateMark tone="idle" label="Not attempted" />,
};

export function Grid({ puzzles, rows }: Props): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  const labels = labelsOf(rows);
  const cell = (row: GradedRow, puzzle: Puzzle, { status, judged }: Cell): ReactNode => {
    const text = judged && row.work.puzzles.find(({ id }) => id === puzzle.id)?.[judged];
    if (text === undefined) return MARKS[status];
    return (
      <button className="icon-button" onClick={() => setOpened({ learner: row.learner, puzzle, text })}>
        {MARKS[status]}
        <span className="sr-only">
          {row.learner}, {puzzle.title}
        </span>
      </button>
    );
  };

  return (
    <div className="grid-frame" tabIndex={0} role="region" aria-label="Learners and puzzles">
      <table className="grid">
        <thead>
          <tr>
            <th scope="col">Learner</th>
            <th scope="col">Solved</th>
            {puzzles.map(({ id, title }) => (
              <th scope="col" key={id} className="grid-puzzle" title={title}>
                <span>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <tr key={at}>
              <th scope="row" title={row.file}>
                {labels[at]}
              </th>
              <td className="grid-score">
                {solvedCount(row)}/{puzzles.length}
              </td>
              {puzzles.map((puzzle, index) => (
                <td key={puzzle.id}>{row.cells[index] && cell(row, puzzle, row.cells[index])}</td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={2}>
              Solved by
            </th>
            {puzzles.map(({ id }, index) => (
              <td key={id}>{rows.filter(({ cells }) => cells[index]?.status === "solved").length}</td>
            ))}
          </tr>
        </tfoot>
      </table>
      {opened && <AnswerDialog {...opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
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
