import { useState, type ReactNode } from "react";
import { absentFrom, entriesFor, fillGradebook, maximumOf, type Entry } from "../../grading/fill-gradebook";
import { columnFor, numberIn, type Gradebook } from "../../grading/gradebook";
import type { Row } from "../../grading/report";
import { plural } from "../../common/plural";
import { collecting, describeProblem, type Problem } from "../../common/problem";
import { saveAs } from "../files/files";
import { Dialog } from "../components/Dialog";
import { Problems } from "../components/Problems";
import { setGradebook } from "./class-files";
import { ScoreChanges } from "./ScoreChanges";

export interface GradebookProps {
  readonly rows: readonly Row[];
  /** The pack's title and points. */
  readonly title: string;
  readonly points: number;
  readonly openCount: number;
  /** The files that are left open. */
  readonly children: ReactNode;
}

interface Props extends GradebookProps {
  readonly book: Gradebook;
  readonly onClose: () => void;
}

/** Shows what would be written into a gradebook, before it is downloaded. */
export function GradebookDialog({
  book,
  rows,
  title,
  points,
  openCount,
  children,
  onClose,
}: Props): ReactNode {
  const [column, setColumn] = useState(() => columnFor(book, title));
  const [outOf, setOutOf] = useState("");
  // A tick is for one change, so it does not carry over to another column or another score.
  const [ticks, setTicks] = useState<ReadonlySet<string>>(new Set());
  const changeOf = ({ learner, score }: Entry): string => `${column?.index} ${learner.line} ${score}`;
  const isTicked = (entry: Entry): boolean => ticks.has(changeOf(entry));
  const tick = (changed: readonly Entry[], isOn: boolean): void => {
    const keys = changed.map(changeOf);
    setTicks(new Set(isOn ? [...ticks, ...keys] : [...ticks].filter((key) => !keys.includes(key))));
  };

  const problems: Problem[] = [];
  const maximum =
    column && collecting(problems, () => maximumOf(book, column, points, numberIn(outOf) || undefined));
  const entries = column && maximum !== undefined ? entriesFor(book, column, rows, points, maximum) : [];
  const filled = column && maximum !== undefined && fillGradebook(book, column, maximum, entries, isTicked);
  const absent = absentFrom(book, rows).map(({ name, handle }) => name || handle);

  return (
    <Dialog title="Fill in a gradebook" onClose={onClose} isWide>
      <div className="inline-form">
        <label className="field">
          Column for these scores
          <select
            value={column?.index ?? ""}
            onChange={({ target }) =>
              setColumn(book.columns.find(({ index }) => String(index) === target.value))
            }
          >
            <option value="" disabled>
              Choose one
            </option>
            {book.columns.map((each) => (
              <option key={each.index} value={each.index}>
                {each.title}
              </option>
            ))}
          </select>
        </label>
        {book.layout === "export" && (
          <label className="field">
            Out of (this export does not say)
            <input
              type="number"
              min={0}
              step="any"
              placeholder={String(points)}
              value={outOf}
              onChange={({ target }) => setOutOf(target.value)}
            />
          </label>
        )}
      </div>
      <Problems lines={problems.map(describeProblem)} />
      {children}
      {entries.length > 0 && <ScoreChanges entries={entries} isTicked={isTicked} onTick={tick} />}
      {absent.length > 0 && <p>No file matched, so these are unchanged: {absent.join("; ")}.</p>}
      <div className="button-row">
        {filled && (
          <span role="status">
            {filled.summary}. No other cell changes
            {openCount > 0 && `, and ${plural(openCount, "file is", "files are")} still open`}.
          </span>
        )}
        <button
          className="quiet-button"
          onClick={() => {
            onClose();
            setGradebook(undefined);
          }}
        >
          Remove this gradebook
        </button>
        <button className="button" onClick={onClose}>
          Close
        </button>
        <button
          className="button primary"
          disabled={!filled}
          onClick={() =>
            filled && saveAs(book.file.replace(/(\.\w+)?$/, ".filled.csv"), filled.csv, "text/csv")
          }
        >
          Download
        </button>
      </div>
    </Dialog>
  );
}
