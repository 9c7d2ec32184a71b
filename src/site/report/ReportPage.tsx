import { useLayoutEffect, useMemo, type ReactNode } from "react";
import { reportCsv } from "../../grading/csv";
import { gradedRows, notesIn, problemsIn, rowsOf } from "../../grading/report";
import { idFrom } from "../../pack/ids";
import { pointsOf } from "../../pack/pack";
import { plural } from "../../pack/plural";
import { describeProblem } from "../../pack/problem";
import { packDrafts } from "../author/pack-drafts";
import { saveAs, type GivenFile } from "../files";
import { useStore } from "../hooks";
import type { OfferedPack } from "../offered-packs";
import { toolHref } from "../route";
import { DropTarget, FileButton } from "../shell/FileControls";
import { announceFailure } from "../shell/Notices";
import { Page } from "../shell/Page";
import { Problems } from "../shell/Problems";
import "../styles/forms.css";
import { addFiles, chosenPack, clearFiles, handIns, reading } from "./class-files";
import { GradebookButton } from "./GradebookButton";
import { gradingAgainst } from "./grading";
import { Grid } from "./Grid";
import { likeliestPack, markingPacks, type MarkingPack } from "./marking-packs";
import { Reasons } from "./Reasons";
import "./report.css";

function add(files: GivenFile[] | Promise<GivenFile[]>): void {
  Promise.resolve(files).then(addFiles).catch(announceFailure);
}

export default function ReportPage({
  packs: offered,
}: {
  readonly packs: readonly OfferedPack[];
}): ReactNode {
  const key = useStore(chosenPack);
  const files = useStore(handIns);
  const isReading = useStore(reading) > 0;
  const drafts = useStore(packDrafts);
  const packs = useMemo(() => markingPacks(offered, drafts ?? new Map()), [offered, drafts]);
  const pack = packs.find((each) => each.key === key) ?? likeliestPack(packs, files);

  return (
    <Page title="Grade a class">
      <DropTarget label="Drop work files to grade them" onFiles={add} />
      <div className="column wide">
        <h1 className="page-title">Grade a class</h1>
        <p className="page-lead">
          Every answer is judged again against your copy of the pack, here in your browser. If yours is not
          listed, <a href={toolHref("open")}>open it</a> first.
        </p>
        <div className="inline-form">
          <label className="field">
            Pack
            <select value={pack?.key} onChange={({ target }) => chosenPack.set(target.value)}>
              {packs.map((each) => (
                <option key={each.key} value={each.key}>
                  {each.label}
                </option>
              ))}
            </select>
          </label>
          <FileButton className="button primary" pick="files" onFiles={add}>
            Add work files
          </FileButton>
          <FileButton pick="folder" onFiles={add}>
            Add a folder
          </FileButton>
        </div>
        {files.length === 0 && (
          <div className="drop-zone">
            <p role="status">
              {isReading
                ? "Reading the files…"
                : "Drop your learners' files anywhere on this page: one by one, in a folder, or as the zip that Canvas or Moodle downloads. Each learner makes one with “Export work”."}
            </p>
          </div>
        )}
        {pack && files.length > 0 && <Report pack={pack} count={files.length} />}
      </div>
    </Page>
  );
}

function Report({ pack, count }: { readonly pack: MarkingPack; readonly count: number }): ReactNode {
  const grading = useMemo(() => gradingAgainst(pack), [pack]);
  const { puzzles, files, failure } = useStore(grading);
  useLayoutEffect(() => void grading.catchUp(), [grading, count]);
  const rows = useMemo(() => {
    const all = rowsOf(files);
    const graded = gradedRows(all).sort((a, b) => a.name.localeCompare(b.name));
    return { graded, all: [...graded, ...all.slice(graded.length)] };
  }, [files]);
  const waiting = count - files.length;
  const isReady = waiting === 0 && rows.graded.length > 0;

  return (
    <div className="report">
      <div className="report-head">
        <h2 aria-live="polite">
          {waiting > 0
            ? `${failure ? "Stopped with" : "Grading…"} ${plural(waiting, "file")} to go`
            : `${plural(rows.graded.length, "learner")} graded`}
        </h2>
        {failure && (
          <button className="button" onClick={() => void grading.catchUp()}>
            Try again
          </button>
        )}
        <button className="quiet-button" onClick={clearFiles}>
          Clear
        </button>
        {isReady && <GradebookButton rows={rows.all} title={pack.title} total={pointsOf(puzzles)} />}
        <button
          className="button"
          disabled={!isReady}
          onClick={() =>
            saveAs(`${idFrom(pack.id, "pack")}-report.csv`, reportCsv(puzzles, rows.all), "text/csv")
          }
        >
          Download CSV
        </button>
      </div>
      <Problems lines={[...(failure ?? []), ...problemsIn(files).map(describeProblem)]} />
      <Problems lines={notesIn(rows.graded).map(describeProblem)} tone="warn" />
      {rows.graded.length > 0 && <Grid puzzles={puzzles} rows={rows.graded} />}
      <Reasons puzzles={puzzles} rows={rows.graded} />
    </div>
  );
}
