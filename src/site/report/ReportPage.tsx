import { useEffect, useRef, useState, type ReactNode } from "react";
import { idFrom } from "../../pack/ids";
import { plural } from "../../pack/plural";
import { describeProblem } from "../../pack/problem";
import { reportCsv } from "../../progress/csv";
import { remarksOn } from "../../progress/report";
import { saveAs, type GivenFile } from "../files";
import { useStore } from "../hooks";
import type { OfferedPack } from "../library";
import { toolHref } from "../route";
import { DropTarget, FileButton } from "../shell/FileControls";
import { announceFailure } from "../shell/Notices";
import { Page } from "../shell/Page";
import { Problems } from "../shell/Problems";
import { Grading } from "./grading";
import { Grid, Reasons } from "./Grid";
import "./report.css";

export default function ReportPage({ packs }: { readonly packs: readonly OfferedPack[] }): ReactNode {
  const [id, setId] = useState(packs[0]?.id);
  const [files, setFiles] = useState<readonly GivenFile[]>([]);
  const pack = packs.find((each) => each.id === id);
  const add = (more: readonly GivenFile[]): void => setFiles((before) => [...before, ...more]);

  return (
    <Page title="Grade a class">
      <DropTarget
        label="Drop work files to grade them"
        onFiles={(dropped) => void dropped.then(add, announceFailure)}
      />
      <div className="column">
        <h1 className="page-title">Grade a class</h1>
        <p className="page-lead">
          Every answer is judged again against your copy of the pack, here in your browser. If yours is not
          listed, <a href={toolHref("open")}>open it</a> first.
        </p>
        <div className="inline-form">
          <label className="field">
            Pack
            <select value={id} onChange={({ target }) => setId(target.value)}>
              {packs.map((each) => (
                <option key={each.id} value={each.id}>
                  {each.title} ({each.id})
                </option>
              ))}
            </select>
          </label>
          <FileButton className="button primary" pick="files" onFiles={add}>
            Add work files
          </FileButton>
        </div>
        {files.length === 0 && (
          <div className="drop-zone">
            <p>
              Drop your learners' files anywhere on this page. Each learner makes one with “Export work”,
              under the pack's name in the catalogue.
            </p>
          </div>
        )}
        {pack && <Report key={pack.id} pack={pack} files={files} />}
      </div>
    </Page>
  );
}

/** Choosing another pack starts a new report from the same files. */
function Report({
  pack,
  files,
}: {
  readonly pack: OfferedPack;
  readonly files: readonly GivenFile[];
}): ReactNode {
  const [grading] = useState(() => new Grading(pack));
  const [withdrawal] = useState(() => new AbortController());
  const { puzzles, rows, problems, waiting } = useStore(grading);
  const given = useRef(0);

  useEffect(() => {
    grading.add(files.slice(given.current), withdrawal.signal);
    given.current = files.length;
  }, [grading, files, withdrawal]);
  useEffect(() => () => withdrawal.abort(), [withdrawal]);

  if (files.length === 0) return null;
  return (
    <div className="report">
      <div className="report-head">
        <h2 aria-live="polite">
          {waiting > 0
            ? `Grading… ${plural(waiting, "file")} to go`
            : `${plural(rows.length, "learner")} graded`}
        </h2>
        <button
          className="button"
          disabled={waiting > 0 || rows.length === 0}
          onClick={() =>
            saveAs(`${idFrom(pack.id, "pack")}-report.csv`, reportCsv(puzzles, rows), "text/csv")
          }
        >
          Download CSV
        </button>
      </div>
      <Problems lines={problems} />
      <Problems lines={remarksOn(rows).map(describeProblem)} tone="warn" />
      {rows.length > 0 && <Grid puzzles={puzzles} rows={rows} />}
      <Reasons puzzles={puzzles} rows={rows} />
    </div>
  );
}
