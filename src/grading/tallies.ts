/** Counts and labels for showing a report. */
import { groupBy } from "../common/group-by";
import type { MarkedFile } from "./marking";
import type { Row } from "./report";

const SHOWN_REASONS = 3;

export function solvedCount({ cells }: MarkedFile): number {
  return cells.filter(({ status }) => status === "solved").length;
}

/** Each row's learner, with the id or else the file's name added where two have the same name. */
export function labelsOf(rows: readonly Row[]): string[] {
  const byName = groupBy(rows, ({ name }) => [name.toLowerCase()]);
  return rows.map(({ name, id, counted }) =>
    byName.get(name.toLowerCase())?.length === 1 ? name : `${name} (${id ?? counted.file})`,
  );
}

export function commonestReasons(
  rows: readonly Row[],
  puzzle: number,
): { reason: string; learners: number }[] {
  return [...groupBy(rows, ({ counted }) => counted.cells[puzzle]?.reasons ?? [])]
    .map(([reason, { length }]) => ({ reason, learners: length }))
    .sort((a, b) => b.learners - a.learners)
    .slice(0, SHOWN_REASONS);
}
