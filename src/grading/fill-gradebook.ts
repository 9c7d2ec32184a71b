/** Puts the marks that are known into one column of a gradebook. */
import { plural } from "../common/plural";
import { InputError } from "../common/problem";
import { numberIn, plainCell, type Column, type Gradebook, type ListedLearner } from "./gradebook";
import { gradedRows, type Row } from "./report";
import { writeSheet } from "./sheet";

/** What one learner's mark means for their cell. */
export interface Entry {
  readonly learner: ListedLearner;
  readonly row: Row;
  /** What the cell holds now; empty if nothing. */
  readonly old: string;
  readonly score: string;
  /**
   * `empty` cells are filled, and `taken` ones only when the instructor says so. The rest never change: they have the
   * `same` score, or the learner is `excused`, or the course site would refuse one (`locked`, `unassigned`).
   */
  readonly cell: "empty" | "taken" | "same" | "excused" | "locked" | "unassigned";
}

export const WHY_UNCHANGED: Partial<Record<Entry["cell"], string>> = {
  excused: "is excused",
  locked: "has a grade that is locked in Moodle",
  unassigned:
    "has N/A, so Canvas takes no score: the assignment is not theirs, or its anonymous grades are not posted",
};

/** What the assignment is out of. Only `given` can say so for a Moodle export; without it, the pack's points serve. */
export function maximumOf(book: Gradebook, column: Column, packPoints: number, given?: number): number {
  const fail = (message: string): InputError => new InputError({ file: book.file, message });
  if (column.maximum !== undefined) {
    const maximum = numberIn(column.maximum);
    if (maximum) return maximum;
    throw fail(
      "does not say in a number how many points the assignment is worth. Set that on the course site, and export it again.",
    );
  }
  const maximum = given ?? packPoints;
  const higher = book.roster.all
    .map((learner) => cellOf(book, learner, column))
    .find((cell) => (numberIn(cell) ?? 0) > maximum);
  if (higher === undefined) return maximum;
  throw fail(
    `does not say what "${column.title}" is out of. It is not ${maximum}, because one learner has ${higher}.`,
  );
}

export function entriesFor(
  book: Gradebook,
  column: Column,
  rows: readonly Row[],
  packPoints: number,
  maximum: number,
): Entry[] {
  const known = new Map(
    gradedRows(rows).flatMap((row) => (row.open === undefined ? [[row.learner, row]] : [])),
  );
  return book.roster.all.flatMap((learner) => {
    const row = known.get(learner);
    if (!row) return [];
    const value = Number((packPoints === 0 ? 0 : (row.counted.points / packPoints) * maximum).toFixed(2));
    const old = cellOf(book, learner, column);
    const score = String(value).replace(".", book.decimalSign);
    return { learner, row, old, score, cell: stateOf(old, value, learner) };
  });
}

function cellOf({ sheet }: Gradebook, { line }: ListedLearner, { index }: Column): string {
  // Moodle writes a dash where there is no grade.
  return plainCell(sheet.lines[line]?.cells[index]).replace(/^-$/, "");
}

function stateOf(old: string, value: number, { isLocked }: ListedLearner): Entry["cell"] {
  if (/^(ex|excused|excluded)$/i.test(old)) return "excused";
  if (numberIn(old) === value) return "same";
  if (isLocked) return "locked";
  if (/^n\/a$/i.test(old)) return "unassigned";
  return old === "" ? "empty" : "taken";
}

export interface FilledGradebook {
  readonly csv: string;
  /** What was written where. */
  readonly summary: string;
}

/** Fills the empty cells, and the taken ones that `mayReplace` allows. Nothing else in the file changes. */
export function fillGradebook(
  book: Gradebook,
  column: Column,
  maximum: number,
  entries: readonly Entry[],
  mayReplace: (entry: Entry) => boolean,
): FilledGradebook {
  const written = entries.filter(
    (entry) => entry.cell === "empty" || (entry.cell === "taken" && mayReplace(entry)),
  );
  const replaced = written.filter(({ cell }) => cell === "taken").length;
  return {
    csv: writeSheet(
      book.sheet,
      column.index,
      new Map(written.map(({ learner, score }) => [learner.line, score])),
    ),
    summary: `${plural(written.length, "score")} in "${column.title}", out of ${maximum}${replaced > 0 ? `, ${replaced} in place of an earlier one` : ""}`,
  };
}

/** The learners whom no file is from, or may be from. They get no score, and not a zero. */
export function absentFrom({ roster }: Gradebook, rows: readonly Row[]): ListedLearner[] {
  const present = new Set(rows.flatMap(({ learner, doubt }) => learner ?? doubt?.holdsUp ?? []));
  return roster.all.filter((learner) => !present.has(learner));
}
