/** A class's submissions as one row for each learner. A mark is known, or it is left open with the reason. */
import type { Problem } from "../common/problem";
import type { Gradebook } from "./gradebook";
import { groupBy } from "../common/group-by";
import type { Learner, Roster } from "./learners";
import type { MarkedFile } from "./marking";
import { matchFiles } from "./match-files";
import { matchGradebook } from "./match-gradebook";
import { distanceBetween } from "./names";
import type { Origin } from "./origin";
import type { Doubted, Known, Ownership } from "./ownership";
import { extraUploads, withNotes } from "./row-notes";
import type { Submission } from "./submissions";

export interface Row<File extends MarkedFile = MarkedFile> {
  readonly name: string;
  /** The course site's id for the learner, or else the one that they typed. */
  readonly id?: string;
  /** Missing while it is not known whose work this is. */
  readonly learner?: Learner;
  readonly isLate: boolean;
  /** What gives the marks: the latest submission that could be graded. */
  readonly submission: Submission<File>;
  readonly counted: File;
  /** The learner's other files, the latest first. */
  readonly others: readonly File[];
  readonly notes: readonly string[];
  /** Why this is nobody's mark yet, to follow the name of the counted file. */
  readonly open?: string;
  /** Whose it may be, when that is what is open. */
  readonly doubt?: Doubted;
}

export interface Report<File extends MarkedFile = MarkedFile> {
  /** Rows that could not be graded come last. */
  readonly rows: readonly Row<File>[];
  readonly roster: Roster;
}

/** The learners that the instructor gave each submission to, by its key. Each is a handle, an id or a name. */
export type Choices = ReadonlyMap<string, readonly string[]>;

export function reportOn<File extends MarkedFile>(
  submissions: readonly Submission<File>[],
  book?: Gradebook,
  choices: Choices = new Map(),
): Report<File> {
  const unchosen = submissions.filter(({ key }) => !choices.has(key));
  const { roster, ownerships } = book ? matchGradebook(unchosen, book) : matchFiles(unchosen, submissions);
  const learnerMeantBy = chooserIn(roster, book);
  const all = new Map(
    submissions.map((each): [Submission<File>, Ownership] => [
      each,
      ownerships.get(each) ?? { owners: (choices.get(each.key) ?? []).map(learnerMeantBy), by: "instructor" },
    ]),
  );
  const owned = groupBy(all, ([, ownership]) => ("owners" in ownership ? ownership.owners : []));
  const suspected = groupBy(all, ([{ file }, ownership]) =>
    "doubt" in ownership && file.problem === undefined ? ownership.holdsUp : [],
  );

  const rows = [...all].flatMap(([submission, ownership]): Row<File>[] => {
    if ("doubt" in ownership) {
      const { file, copies, origin } = submission;
      const row = {
        ...rowFrom(submission),
        name: uploaderName(origin, ownership) ?? nameIn(file),
        others: copies,
      };
      return [file.problem === undefined ? { ...row, open: ownership.doubt, doubt: ownership } : row];
    }
    return [...new Set(ownership.owners)].flatMap((learner) => {
      const [latest, ...earlier] = latestFirst(owned.get(learner) ?? []);
      const rivals = latestFirst(suspected.get(learner) ?? []);
      return latest === submission ? learnersRow(learner, submission, ownership, earlier, rivals[0]) : [];
    });
  });
  return { roster, rows: withNotes(rows).sort((a, b) => isUngraded(a.counted) - isUngraded(b.counted)) };
}

/** An open upload is in the row of whoever uploaded it, under the gradebook's name for them if there is one. */
function uploaderName(origin: Origin | undefined, { holdsUp }: Doubted): string | undefined {
  return (
    origin?.name &&
    (holdsUp.find(({ siteId }) => origin.site === "canvas" && siteId === origin.id)?.name ?? origin.name)
  );
}

/** Without a gradebook, a name that nobody has yet is one more learner's. */
function chooserIn(roster: Roster, book?: Gradebook): (text: string) => Learner {
  const added = new Map<string, Learner>();
  return (text) => {
    const meant = roster.meantBy(text);
    if (meant.length > 1) {
      const handles = meant.map(({ handle }) => handle).join(", ");
      throw new Error(`"${text}" fits ${meant.length} learners. Give one of these instead: ${handles}.`);
    }
    if (!meant[0] && book) throw new Error(`Nobody in ${book.file} has the id or the name "${text}".`);
    const learner = meant[0] ?? added.get(text) ?? { handle: text, name: text, ids: [] };
    added.set(text, learner);
    return learner;
  };
}

function rowFrom<File extends MarkedFile>(submission: Submission<File>): Row<File> {
  const { file, origin } = submission;
  const isLate = origin?.isLate ?? false;
  return {
    name: nameIn(file),
    id: origin?.id ?? file.id,
    isLate,
    submission,
    counted: file,
    others: [],
    notes: [],
  };
}

function learnersRow<File extends MarkedFile>(
  learner: Learner,
  submission: Submission<File>,
  { by, notes = [] }: Known,
  earlier: readonly Submission<File>[],
  rival?: Submission<File>,
): Row<File> {
  const row = rowFrom(submission);
  const isNamedByFile = by !== "group" && by !== "instructor";
  const typed = submission.file.learner ?? "";
  // A gradebook's name is easier to find than a nickname, and the typed one easier to read than Canvas's `leekim`.
  const isTypedNameEnough = !("line" in learner) || distanceBetween(learner.name, typed) === 0;
  const lastUpload = [submission, ...earlier].find(({ origin }) => origin)?.origin;
  const damaged = earlier.find(
    ({ file, origin }) => file.isDamaged && (origin?.upload ?? Infinity) >= (submission.origin?.upload ?? 0),
  );
  const unsettled =
    rival && byAge(rival, submission) <= 0 ? rival : submission.file.problem ? undefined : damaged;
  const [runnerUp] = earlier;
  const isTied =
    runnerUp && byAge(submission, runnerUp) === 0 && runnerUp.file.points !== submission.file.points;
  return {
    ...row,
    learner,
    name: (isNamedByFile && isTypedNameEnough && typed) || learner.name || row.name,
    id: isNamedByFile ? (row.id ?? learner.siteId) : (learner.siteId ?? learner.ids[0]),
    isLate: lastUpload?.isLate === true || learner.isLate === true,
    others: [...submission.copies, ...earlier.flatMap(({ file, copies }) => [file, ...copies])],
    notes: [
      ...notes,
      ...(learner.isDraft ? ["is a draft in Moodle, which the learner has not submitted."] : []),
    ],
    open: unsettled
      ? `may not be this learner's latest file: ${unsettled.file.file} has to be settled first.`
      : isTied
        ? `was exported at the same time as ${runnerUp.file.file}, which has another mark, so neither is the latest.`
        : undefined,
  };
}

function latestFirst<File extends MarkedFile>(
  entries: readonly (readonly [Submission<File>, Ownership])[],
): Submission<File>[] {
  return entries.map(([submission]) => submission).sort(byAge);
}

function byAge(a: Submission, b: Submission): number {
  const timeOf = ({ file: { exported = "" } }: Submission): number => Date.parse(exported) || 0;
  const uploadOf = ({ origin }: Submission): number => origin?.upload ?? 0;
  return isUngraded(a.file) - isUngraded(b.file) || timeOf(b) - timeOf(a) || uploadOf(b) - uploadOf(a);
}

/** A backup has no name in it, so it goes by its file's. */
function nameIn({ learner, file, problem }: MarkedFile): string {
  return learner ?? (problem === undefined ? (file.split(/[\\/]/).at(-1) ?? file) : "");
}

function isUngraded({ problem }: MarkedFile): number {
  return Number(problem !== undefined);
}

export function gradedRows<File extends MarkedFile>(rows: readonly Row<File>[]): Row<File>[] {
  return rows.filter(({ counted }) => counted.problem === undefined);
}

/** What stands open, once for each submission: files that cannot be graded, and marks that are not known. */
export interface OpenItem<File extends MarkedFile = MarkedFile> extends Problem {
  readonly submission: Submission<File>;
  /** Missing when choosing a learner would not settle it. */
  readonly doubt?: Doubted;
}

export function openItems<File extends MarkedFile>(
  submissions: readonly Submission<File>[],
  rows: readonly Row<File>[],
): OpenItem<File>[] {
  const openRows = new Map(rows.flatMap((row) => (row.open === undefined ? [] : [[row.submission, row]])));
  const harmless = new Set(gradedRows(rows).flatMap(extraUploads));
  return submissions.flatMap((submission) => {
    const { file } = submission;
    const { open = harmless.has(file) ? undefined : file.problem, doubt } = openRows.get(submission) ?? {};
    return open === undefined ? [] : { submission, file: file.file, message: open, doubt };
  });
}
