import { useLayoutEffect, useMemo, type ReactNode } from "react";
import { reportCsv } from "../../grading/csv";
import { gradedRows, openItems, reportOn } from "../../grading/report";
import { notesIn } from "../../grading/row-notes";
import { submissionsOf } from "../../grading/submissions";
import { idFrom } from "../../pack/ids";
import { pointsOf } from "../../pack/pack";
import { plural } from "../../common/plural";
import { describeProblem } from "../../common/problem";
import { saveAs } from "../files/files";
import { useStore } from "../components/hooks";
import { Problems } from "../components/Problems";
import { choices, gradebook, handIns, leftOut } from "./class-files";
import { GradebookButton } from "./GradebookButton";
import { gradingAgainst } from "./grading";
import { Grid } from "./Grid";
import type { MarkingPack } from "./marking-packs";
import { OpenFiles } from "./OpenFiles";
import { Reasons } from "./Reasons";
import { ReportHead } from "./ReportHead";

/** The files in hand, graded against one pack. */
export function ClassReport({ pack }: { readonly pack: MarkingPack }): ReactNode {
  const inHand = useStore(handIns);
  const removed = useStore(leftOut);
  const files = useMemo(() => inHand.filter((file) => !removed.flat().includes(file)), [inHand, removed]);
  const book = useStore(gradebook);
  const chosen = useStore(choices);
  const grading = useMemo(() => gradingAgainst(pack), [pack]);
  const { puzzles, graded, failure } = useStore(grading);
  useLayoutEffect(() => void grading.catchUp(), [grading, files]);

  const marked = useMemo(() => files.flatMap((file) => graded.get(file) ?? []), [files, graded]);
  const waiting = files.length - marked.length;
  // Whose a file is depends on the others, so nothing is said of any until all are in.
  const submissions = useMemo(() => submissionsOf(waiting > 0 ? [] : marked, book), [marked, waiting, book]);
  const { rows, roster } = useMemo(() => reportOn(submissions, book, chosen), [submissions, book, chosen]);
  const shown = gradedRows(rows).sort((a, b) => a.name.localeCompare(b.name));
  const all = [...shown, ...rows.slice(shown.length)];
  const open = openItems(submissions, rows);
  const known = shown.filter((row) => row.open === undefined).length;
  const openFiles = <OpenFiles items={open} submissions={submissions} roster={roster} canAdd={!book} />;

  return (
    <div className="report">
      <ReportHead
        title={
          waiting > 0
            ? `${failure ? "Stopped with" : "Grading…"} ${plural(waiting, "file")} to go`
            : `${plural(known, "learner")} graded${open.length > 0 ? `, ${plural(open.length, "file")} left open` : ""}`
        }
      >
        {failure && (
          <button className="button" onClick={() => void grading.catchUp()}>
            Try again
          </button>
        )}
        {(shown.length > 0 || (book && waiting === 0)) && (
          <GradebookButton rows={all} title={pack.title} points={pointsOf(puzzles)} openCount={open.length}>
            {openFiles}
          </GradebookButton>
        )}
        <button
          className="button"
          disabled={shown.length === 0}
          onClick={() => saveAs(`${idFrom(pack.id, "pack")}-report.csv`, reportCsv(puzzles, all), "text/csv")}
        >
          Download CSV
        </button>
      </ReportHead>
      <Problems lines={failure ?? []} />
      {openFiles}
      {shown.length > 0 && <Grid pack={pack.id} puzzles={puzzles} rows={shown} />}
      <Problems lines={notesIn(shown).map(describeProblem)} tone="warn" />
      <Reasons puzzles={puzzles} rows={shown} />
    </div>
  );
}
