import Papa from "papaparse";
import type { Row } from "./report";
import { solvedCount } from "./tallies";

/** Excel takes a file for UTF-8 only when it starts with a byte-order mark. */
export function reportCsv(puzzles: readonly { readonly id: string }[], rows: readonly Row[]): string {
  const header = [
    "Learner",
    "File",
    "Solved",
    "Puzzles",
    ...puzzles.map(({ id }) => id),
    ...["ID", "Exported", "Points", "Problem", "Late", "Notes", "Open"],
    ...puzzles.flatMap(({ id }) => [`${id}: goals met`, `${id}: goals`, `${id}: first missed`]),
  ];
  const lines = rows.map(({ name, id, isLate, counted, others, notes, open }) => [
    name,
    counted.file,
    solvedCount(counted),
    puzzles.length,
    ...counted.cells.map(({ status }) => (status === "missing" ? "not attempted" : status)),
    id ?? "",
    counted.exported ?? "",
    counted.points,
    counted.problem ?? "",
    isLate ? "late" : "",
    [
      ...notes,
      ...others.map(({ file, problem }) => `Also handed in: ${file}${problem ? `, which ${problem}` : "."}`),
    ].join(" "),
    open ?? "",
    ...counted.cells.flatMap(({ goals }) => [
      goals?.met.length ?? 0,
      goals?.count ?? "",
      goals?.firstMissed ?? "",
    ]),
  ]);
  const table = [header, ...lines].map((cells) => cells.map(guarded));
  // Excel splits on semicolons or tabs in some countries, so a cell that has one is quoted too.
  return `\uFEFF${Papa.unparse(table, { quotes: (cell) => /[;\t]/.test(String(cell)) })}\r\n`;
}

/**
 * An apostrophe keeps a spreadsheet from running text as a formula, or turning `007` or `3-4` into a number
 * or a date. Where Excel splits on semicolons, one of those can start a cell too.
 */
function guarded(value: string | number): string | number {
  if (typeof value === "number") return value;
  return value.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])|^(?=[\d\s.,/:e-]+$)(?=\d)/gi, "$1'");
}
