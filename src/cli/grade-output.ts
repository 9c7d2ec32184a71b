/** What `covary grade` prints. */
import type { Entry } from "../grading/fill-gradebook";
import type { Row } from "../grading/report";
import { labelOf } from "../grading/submissions";
import { commonestReasons, labelsOf, solvedCount } from "../grading/tallies";
import { pointsOf, type Puzzle } from "../pack/pack";
import { plural } from "../common/plural";
import { indent, oneLine } from "./terminal";

const MARKS = { solved: "✓", unsolved: "✗", limit: "!", missing: "·" };

export function gradesAsText(puzzles: readonly Puzzle[], rows: readonly Row[]): string {
  const labels = labelsOf(rows);
  const width = Math.max(0, ...labels.map(({ length }) => length));
  const isWeighted = puzzles.some(({ points = 1 }) => points !== 1);
  const grid = rows.map(({ counted, id, isLate, others, open }, index) =>
    [
      labels[index]?.padEnd(width),
      `${solvedCount(counted)}/${puzzles.length}`.padStart(String(puzzles.length).length * 2 + 1),
      counted.cells.map(({ status }) => MARKS[status]).join(""),
      isWeighted && `${counted.points} of ${plural(pointsOf(puzzles), "point")}`,
      id && `id ${id}`,
      isLate && "late",
      open && "OPEN",
      others.length > 0 && `also handed in: ${others.map(({ file }) => file).join(", ")}`,
    ]
      .filter(Boolean)
      .join("  "),
  );
  const reasons = puzzles.flatMap(({ id }, index) => {
    const lines = commonestReasons(rows, index).map(
      ({ reason, learners }) => `${plural(learners, "learner")}: ${reason}`,
    );
    return lines.length > 0 ? `\n${id}\n${indent(lines.join("\n"))}` : [];
  });
  return [
    ...grid.map(oneLine),
    "\n✓ solved  ✗ unsolved  ! stopped at a time or memory limit  · not attempted",
    ...reasons,
  ].join("\n");
}

export function gradesAsJson(
  pack: string,
  puzzles: readonly Puzzle[],
  rows: readonly Row[],
  entries?: readonly Entry[],
): object {
  const learners = rows.map(({ name, id, isLate, submission, counted, others, notes, open }) => ({
    name,
    id: id ?? null,
    file: counted.file,
    label: labelOf(submission),
    exported: counted.exported ?? null,
    solved: solvedCount(counted),
    points: counted.points,
    puzzles: counted.cells.map(({ status, goals, allowedHatches }, index) => ({
      id: puzzles[index]?.id,
      status,
      goalsMet: goals?.met ?? [],
      goals: goals?.count ?? null,
      firstMissed: goals?.firstMissed ?? null,
      allowedHatches,
    })),
    problem: counted.problem ?? null,
    open: open ?? null,
    late: isLate,
    notes,
    otherFiles: others.map(({ file, problem }) => ({ file, problem: problem ?? null })),
  }));
  const gradebook = entries?.map(({ learner, old, score, cell }) => ({
    learner: learner.handle,
    old,
    score,
    cell,
  }));
  return { pack, learners, gradebook };
}
