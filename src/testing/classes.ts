/** For tests of grading: files as they are after judging, and a class's way into a gradebook. */
import { entriesFor, fillGradebook, maximumOf } from "../grading/fill-gradebook";
import { columnFor, readGradebook, type Gradebook } from "../grading/gradebook";
import type { MarkedFile } from "../grading/marking";
import { openItems, reportOn, type OpenItem, type Row } from "../grading/report";
import { submissionsOf } from "../grading/submissions";

export function marked(
  file: string,
  learner?: string,
  points = 0,
  more: Partial<MarkedFile> = {},
): MarkedFile {
  return { file, learner, points, cells: [], notes: [], fingerprint: file, ...more };
}

export function gradebookOf(lines: readonly string[] | string): Gradebook {
  return readGradebook("book.csv", Buffer.from(typeof lines === "string" ? lines : lines.join("\n")));
}

/** `chosen` gives learners to files, by their paths. */
export function report(
  files: readonly MarkedFile[],
  book?: Gradebook,
  chosen: Readonly<Record<string, string[]>> = {},
): { rows: readonly Row[]; open: OpenItem[] } {
  const submissions = submissionsOf(files, book);
  const choices = submissions.flatMap(({ key, file }) => {
    const learners = chosen[file.file];
    return learners ? [[key, learners] as const] : [];
  });
  const { rows } = reportOn(submissions, book, new Map(choices));
  return { rows, open: openItems(submissions, rows) };
}

/** The gradebook with the column for a pack called "Week" filled in. */
export function filled(book: Gradebook, rows: readonly Row[], packPoints: number, replace = false): string {
  const column = columnFor(book, "Week");
  if (!column) throw new Error("No column is the pack's.");
  const maximum = maximumOf(book, column, packPoints);
  return fillGradebook(
    book,
    column,
    maximum,
    entriesFor(book, column, rows, packPoints, maximum),
    () => replace,
  ).csv;
}
