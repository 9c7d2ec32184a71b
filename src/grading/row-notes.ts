/** What an instructor should know about marks that stand all the same. */
import type { Problem } from "../common/problem";
import { groupBy } from "../common/group-by";
import type { MarkedFile } from "./marking";
import type { Row } from "./report";

const SAME_CODE = "has code that is identical to that of";
const SHOWN_FILES = 3;

export function withNotes<File extends MarkedFile>(rows: readonly Row<File>[]): Row<File>[] {
  const graded = rows.filter(({ counted }) => counted.problem === undefined);
  const byCode = groupBy(new Set(graded.map(({ counted }) => counted)), ({ fingerprint }) =>
    fingerprint ? [fingerprint] : [],
  );
  const byName = groupBy(graded, ({ name, open }) => (open ? [] : [name.toLowerCase()]));
  return rows.map((row) => {
    const { name, id, counted, others, open } = row;
    if (counted.problem !== undefined) return row;
    const twins = byCode.get(counted.fingerprint ?? "") ?? [];
    const twin = twins.find((file) => file !== counted);
    const namesake = byName
      .get(name.toLowerCase())
      ?.find((other) => other !== row && !open && (id === undefined || other.id === undefined));
    const better = others.find(({ points }) => points > counted.points);
    const notes = [
      ...counted.notes,
      ...row.notes,
      twin &&
        `${SAME_CODE} ${twin.file}${twins.length > 2 ? ` and ${twins.length - 2} more` : ""}. Each is graded.`,
      namesake && `has the same name in it as ${namesake.counted.file}: ${name}. Both are graded.`,
      better && `counts as this learner's latest, though ${better.file} has more points.`,
    ];
    return { ...row, notes: notes.filter((note) => note !== undefined) };
  });
}

/** What came with a learner's work and is no work itself, such as an essay or Moodle's online text. It holds up no mark. */
export function extraUploads({ others }: Row): MarkedFile[] {
  return others.filter(({ problem, isDamaged }) => problem !== undefined && !isDamaged);
}

/** Each note once, with the files that it is about. Files with the same code get one note between them. */
export function notesIn(rows: readonly Row[]): Problem[] {
  const firsts = new Map(rows.toReversed().map(({ counted }) => [counted.fingerprint, counted]));
  const notes = rows.flatMap((row) => [
    ...row.notes
      .filter((note) => !note.startsWith(SAME_CODE) || firsts.get(row.counted.fingerprint) === row.counted)
      .map((message) => ({ file: row.counted.file, message })),
    ...(row.counted.problem ? [] : extraUploads(row)).map(({ file, problem = "" }) => ({
      file,
      message: problem,
    })),
  ]);
  return [...groupBy(notes, ({ message }) => [message])].map(([message, same]) => {
    const files = [...new Set(same.map(({ file }) => file))];
    const more = files.length > SHOWN_FILES ? ` and ${files.length - SHOWN_FILES} more` : "";
    return { file: files.slice(0, SHOWN_FILES).join(", ") + more, message };
  });
}
