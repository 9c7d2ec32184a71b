/** The part of `covary grade` that fills in a gradebook. */
import {
  absentFrom,
  entriesFor,
  fillGradebook,
  maximumOf,
  WHY_UNCHANGED,
  type Entry,
} from "../grading/fill-gradebook";
import { columnCalled, columnFor, readGradebook, type Column, type Gradebook } from "../grading/gradebook";
import { describeLearner } from "../grading/learners";
import type { Row } from "../grading/report";
import { labelOf } from "../grading/submissions";
import { pointsOf, puzzlesOf, type Pack } from "../pack/pack";
import { collecting, describeProblem, InputError, type Problem } from "../common/problem";
import { readBytes } from "./disk";
import { indent, oneLine } from "./terminal";

export interface GradebookOptions {
  readonly column?: string;
  readonly outOf?: number;
  readonly replace?: boolean;
  readonly keep?: boolean;
}

/** A gradebook and the column to fill. */
export interface Target {
  readonly book: Gradebook;
  readonly column: Column;
}

export interface Filling {
  readonly entries: readonly Entry[];
  /** Missing when no score can be worked out. */
  readonly filled?: { readonly csv: string; readonly summary: string };
  readonly notes: readonly string[];
  /** Scores that are known but not written, each with the way to settle it. */
  readonly open: readonly string[];
}

/** Call this before the long work, so that a fault in the gradebook is told first. */
export function readTarget(path: string, pack: Pack, { column: wanted, outOf }: GradebookOptions): Target {
  const book = readGradebook(path, readBytes(path));
  const named = columnFor(book, pack.title);
  const column = wanted === undefined ? named : columnCalled(book, wanted);
  const fail = (message: string): InputError => new InputError({ file: path, message });
  if (!column) {
    const titles = book.columns.map(({ title }) => `"${title}"`).join(", ");
    throw fail(
      `has no single column called "${wanted ?? pack.title}". It has ${titles}. Say which one takes the scores, with --column.`,
    );
  }
  if (column.maximum === undefined) return { book, column };
  const maximum = maximumOf(book, column, 0);
  if (outOf !== undefined && outOf !== maximum)
    throw fail(`says that "${column.title}" is out of ${maximum}. Leave out --out-of.`);
  return { book, column };
}

export function fill(
  { book, column }: Target,
  pack: Pack,
  rows: readonly Row[],
  options: GradebookOptions,
): Filling {
  const { outOf, replace = false, keep = false } = options;
  const points = pointsOf(puzzlesOf(pack));
  const problems: Problem[] = [];
  const maximum = collecting(problems, () => maximumOf(book, column, points, outOf));
  if (maximum === undefined) {
    const open = problems.map(
      (problem) => `${describeProblem(problem)} Give its maximum with --out-of <points>.`,
    );
    return { entries: [], notes: [], open: open.map(oneLine) };
  }

  const entries = entriesFor(book, column, rows, points, maximum);
  const linesOn = (cell: Entry["cell"], describe: (entry: Entry) => string): string[] =>
    entries
      .filter((entry) => entry.cell === cell)
      .map((entry) => oneLine(`${describeLearner(entry.learner)} ${describe(entry)}`));
  const unchanged = ({ cell, score }: Entry): string =>
    `${WHY_UNCHANGED[cell]}. The score ${score} is not written.`;
  const taken = linesOn("taken", ({ old, score }) =>
    replace ? `had ${old}, and now has ${score}.` : `keeps ${old}, where this run gives ${score}.`,
  );
  const absent = absentFrom(book, rows).map(({ name, handle }) => name || handle);
  const isUnsettled = taken.length > 0 && !replace && !keep;
  return {
    entries,
    filled: fillGradebook(book, column, maximum, entries, () => replace),
    notes: [
      ...(column.maximum === undefined && outOf === undefined
        ? ["The export gives no maximum, so these are the pack's own points. --out-of <points> scales them."]
        : []),
      ...(isUnsettled ? [] : taken),
      ...linesOn("excused", unchanged),
      ...linesOn("locked", unchanged),
      ...(absent.length > 0
        ? [oneLine(`No file matched: ${absent.join("; ")}. Their scores are unchanged.`)]
        : []),
    ],
    open: [
      ...linesOn(
        "unassigned",
        (entry) =>
          `${unchanged(entry)} Export the gradebook again, or add --skip ${labelOf(entry.row.submission)}.`,
      ),
      ...(isUnsettled
        ? [
            `${taken.join("\n")}\n${indent("--replace  writes the new scores\n--keep     leaves the old ones")}`,
          ]
        : []),
    ],
  };
}
