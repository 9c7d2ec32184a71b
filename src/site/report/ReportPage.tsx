import { useLayoutEffect, useMemo, type ReactNode } from "react";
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
import { addFiles, chosenPack, clearFiles, gradingAgainst, workFiles } from "./gradebook";
import { Grid, Reasons } from "./Grid";
import "./report.css";

export default function ReportPage({ packs }: { readonly packs: readonly OfferedPack[] }): ReactNode {
  const id = useStore(chosenPack);
  const files = useStore(workFiles);
  const pack = packs.find((each) => each.id === id) ?? packs[0];

  return (
    <Page title="Grade a class">
      <DropTarget
        label="Drop work files to grade them"
        onFiles={(dropped) => void dropped.then(addFiles, announceFailure)}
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
            <select value={pack?.id} onChange={({ target }) => chosenPack.set(target.value)}>
              {packs.map((each) => (
                <option key={each.id} value={each.id}>
                  {each.title} ({each.id})
                </option>
              ))}
            </select>
          </label>
          <FileButton className="button primary" pick="files" onFiles={addFiles}>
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
        {pack && files.length > 0 && <Report pack={pack} files={files} />}
      </div>
    </Page>
  );
}

function Report({
  pack,
  files,
}: {
  readonly pack: OfferedPack;
  readonly files: readonly GivenFile[];
}): ReactNode {
  const grading = useMemo(() => gradingAgainst(pack), [pack]);
  const { puzzles, rows, problems, waiting } = useStore(grading);
  useLayoutEffect(() => grading.take(files), [grading, files]);

  return (
    <div className="report">
      <div className="report-head">
        <h2 aria-live="polite">
          {waiting > 0
            ? `Grading… ${plural(waiting, "file")} to go`
            : `${plural(rows.length, "learner")} graded`}
        </h2>
        <button className="quiet-button" onClick={clearFiles}>
          Clear
        </button>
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
