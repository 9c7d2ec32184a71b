import { useState, type ReactNode } from "react";
import { workOn, type Cell } from "../../grading/marking";
import type { Row } from "../../grading/report";
import { labelsOf, solvedCount } from "../../grading/tallies";
import { pointsOf, type Puzzle } from "../../pack/pack";
import { plural } from "../../common/plural";
import { StateMark } from "../components/Icon";
import { AnswerDialog, type Opened } from "./AnswerDialog";
import { choose } from "./class-files";
import type { GradedFile } from "./grading";
import { RemoveButton } from "./RemoveButton";

interface Props {
  /** The id that work files carry. */
  readonly pack: string;
  readonly puzzles: readonly Puzzle[];
  readonly rows: readonly Row<GradedFile>[];
}

const MARKS: Readonly<Record<Cell["status"], ReactNode>> = {
  solved: <StateMark tone="good" icon="check" label="Solved" />,
  unsolved: <StateMark tone="bad" icon="cross" label="Unsolved" />,
  limit: <StateMark tone="warn" icon="clock" label="Stopped at a limit" />,
  missing: <StateMark tone="idle" label="Not attempted" />,
};

/** With more puzzles than this, their titles are turned on their side. */
const ROOMY = 8;

export function Grid({ pack, puzzles, rows }: Props): ReactNode {
  const [opened, setOpened] = useState<Opened>();
  const labels = labelsOf(rows);
  const isWeighted = puzzles.some(({ points = 1 }) => points !== 1);
  // As a choice of the instructor's, the file is listed above the grid, where learners can be added and taken away.
  const change = ({ submission }: Row): void =>
    choose(
      submission.key,
      rows.flatMap((row) => (row.submission === submission && row.learner?.handle) || []),
    );
  return (
    <div className="grid-frame" tabIndex={0} role="region" aria-label="Learners and puzzles">
      <table className="grid" data-roomy={puzzles.length <= ROOMY}>
        <thead>
          <tr>
            <th scope="col">Learner</th>
            <th scope="col">Solved</th>
            {isWeighted && <th scope="col">Points</th>}
            {puzzles.map(({ id, title }) => (
              <th scope="col" key={id} className="grid-puzzle" title={title}>
                <span>{title}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, at) => (
            <LearnerRows
              key={`${labels[at]} ${row.counted.file} ${at}`}
              row={row}
              label={labels[at] ?? ""}
              {...{ pack, puzzles, isWeighted }}
              onOpen={setOpened}
              onChange={change}
            />
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" colSpan={isWeighted ? 3 : 2}>
              Solved by
            </th>
            {puzzles.map(({ id }, index) => (
              <td key={id}>
                {rows.filter(({ counted }) => counted.cells[index]?.status === "solved").length}
              </td>
            ))}
          </tr>
        </tfoot>
      </table>
      {opened && <AnswerDialog {...opened} onClose={() => setOpened(undefined)} />}
    </div>
  );
}

function describeGoals(goals: Cell["goals"]): string | undefined {
  const missed = goals?.firstMissed === undefined ? "" : `. First missed: ${goals.firstMissed}`;
  return goals && `${goals.met.length} of ${plural(goals.count, "goal")} met${missed}`;
}

interface LearnerProps extends Pick<Props, "pack" | "puzzles"> {
  readonly row: Row<GradedFile>;
  readonly label: string;
  readonly isWeighted: boolean;
  readonly onOpen: (opened: Opened) => void;
  readonly onChange: (row: Row) => void;
}

/** The row that counts and, on demand, one for each of the learner's other files. */
function LearnerRows({ row, label, pack, puzzles, isWeighted, onOpen, onChange }: LearnerProps): ReactNode {
  const [isUnfolded, setIsUnfolded] = useState(false);
  const others = row.others.filter(({ problem }) => problem === undefined);
  const results = (file: GradedFile): ReactNode => (
    <>
      <td className="grid-score">
        {solvedCount(file)}/{puzzles.length}
      </td>
      {isWeighted && (
        <td className="grid-score">
          {file.points}/{pointsOf(puzzles)}
        </td>
      )}
      {puzzles.map((puzzle, index) => {
        const { status = "missing", judged, goals } = file.cells[index] ?? {};
        const text =
          judged && workOn(pack, file.handIn)?.puzzles.find(({ id }) => id === puzzle.id)?.[judged];
        return (
          <td key={puzzle.id}>
            {text === undefined ? (
              MARKS[status]
            ) : (
              <button
                className="icon-button"
                title={describeGoals(goals)}
                onClick={() => onOpen({ learner: label, puzzle, text })}
              >
                {MARKS[status]}
                <span className="sr-only">
                  {label}, {puzzle.title}
                </span>
              </button>
            )}
          </td>
        );
      })}
    </>
  );
  return (
    <>
      <tr>
        <th scope="row" title={row.counted.file}>
          <bdi>{label}</bdi>{" "}
          <span className="grid-facts">
            {row.id && !label.includes(row.id) && <span>id {row.id} </span>}
            {row.isLate && <strong>late </strong>}
            {row.open && <strong title={row.open}>left open </strong>}
            {others.length > 0 && (
              <button className="link" aria-expanded={isUnfolded} onClick={() => setIsUnfolded(!isUnfolded)}>
                {plural(others.length, "other file")}
              </button>
            )}
            {row.learner && (
              <button
                className="link row-action"
                aria-label={`Change whose ${row.counted.file} is`}
                onClick={() => onChange(row)}
              >
                Change
              </button>
            )}
            <RemoveButton files={[row.counted]} />
          </span>
        </th>
        {results(row.counted)}
      </tr>
      {isUnfolded &&
        others.map((file, index) => (
          <tr key={index} className="grid-earlier">
            <th scope="row" title={file.file}>
              {file.exported
                ? new Date(file.exported).toLocaleString(undefined, {
                    dateStyle: "medium",
                    timeStyle: "short",
                  })
                : file.file}{" "}
              <RemoveButton files={[file]} />
            </th>
            {results(file)}
          </tr>
        ))}
    </>
  );
}
