import { useState, type ReactNode } from "react";
import { chooseColumn, fillGradebook, findColumn } from "../../grading/fill-gradebook";
import { readGradebook, type Gradebook } from "../../grading/gradebook";
import type { Row } from "../../grading/report";
import { collecting, describeProblem, type Problem } from "../../pack/problem";
import { bytesOf, saveAs, type GivenFile } from "../files";
import { Dialog } from "../shell/Dialog";
import { FileButton } from "../shell/FileControls";
import { announceFailure } from "../shell/Notices";
import { Problems } from "../shell/Problems";
import "../styles/forms.css";

interface Props {
  readonly rows: readonly Row[];
  readonly title: string;
  readonly total: number;
}

export function GradebookButton({ rows, title, total }: Props): ReactNode {
  const [book, setBook] = useState<Gradebook>();
  const [index, setIndex] = useState<number>();
  const column = book?.columns.find((each) => each.index === index);
  const problems: Problem[] = [];
  const filled = book && column && collecting(problems, () => fillGradebook(book, column, rows, total));

  const open = async ([file]: GivenFile[]): Promise<void> => {
    if (!file) return;
    const read = readGradebook(file.path, await bytesOf(file));
    setIndex((read.columns.length > 1 ? findColumn(read, title) : chooseColumn(read, title))?.index);
    setBook(read);
  };
  return (
    <>
      <FileButton accept=".csv,.txt" onFiles={(files) => void open(files).catch(announceFailure)}>
        Fill in a gradebook
      </FileButton>
      {book && (
        <Dialog title="Fill in a gradebook" onClose={() => setBook(undefined)}>
          <label className="field">
            Column for these scores
            <select value={index ?? ""} onChange={({ target }) => setIndex(Number(target.value))}>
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
          {filled && <p role="status">{filled.summary}. No other cell changes.</p>}
          <Problems lines={problems.map(describeProblem)} />
          <Problems lines={filled?.notes ?? []} tone="warn" />
          <div className="button-row">
            <button className="button" onClick={() => setBook(undefined)}>
              Close
            </button>
            <button
              className="button primary"
              disabled={!filled}
              onClick={() =>
                saveAs(book.file.replace(/(\.\w+)?$/, ".filled.csv"), filled?.csv ?? "", "text/csv")
              }
            >
              Download
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
