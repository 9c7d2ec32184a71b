/** What an instructor should know about marks that stand all the same. */
import type { Problem } from "../pack/problem";
import { groupBy } from "./group-by";
import type { MarkedFile } from "./marking";
import type { Row } from "./report";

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
        `has code that is identical to that of ${twin.file}${twins.length > 2 ? ` and ${twins.length - 2} more` : ""}. Each is graded.`,
      namesake && `has the same name in it as ${namesake.counted.file}: ${name}. Both are graded.`,
      better && `counts as this learner's latest, though ${better.file} has more points.`,
    ];
    return { ...row, notes: notes.filter((note) => note !== undefined) };
  });
}

/** The members of a group share a file, whose notes are given once. */
export function notesIn(rows: readonly Row[]): Problem[] {
  const all = rows.flatMap(({ counted: { file }, notes }) => notes.map((message) => ({ file, message })));
  return [...new Map(all.map((note) => [JSON.stringify(note), note])).values()];
}
