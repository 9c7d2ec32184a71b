/** Whole classes with awkward names, ids and folders, made at random from a fixed seed. */
import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { filled, gradebookOf, marked, report } from "../testing/classes";

const GIVEN = ["Kim", "Tim", "Kit", "Ann", "Anna", "Mary-Ann", "Zoë", "Søren", "José María", "小明", "Late"];
const SURNAMES = ["Lee", "Lea", "Li", "O'Neil", "Müller", "de la Cruz", "Anon", "Kim", "王", "Smith_Jones"];
const OUTER = [
  "in",
  "CS_101_001_Fall.zip",
  "cs_3_2_fall",
  "cs_4_7_x.zip",
  "2027_01_week3",
  "lab_5_1_a/b_6_2_c.zip",
];
const OWN_NAMES = [
  "work.json",
  "lab_3_2_a.json",
  "4_5_6.json",
  "Kim Lee_3_assignsubmission_file_a.json",
  "leekim_4_77_a.json",
];
const SPELLINGS = {
  plain: (given, surname) => `${given} ${surname}`,
  turned: (given, surname) => `${surname}, ${given}`.toUpperCase(),
  unaccented: (given, surname) => `${given} ${surname}`.normalize("NFD").replace(/\p{M}/gu, ""),
  slipped: (given, surname) => `${given} ${surname}x`,
  short: (given) => given,
};

const learner = fc.record({
  given: fc.constantFrom(...GIVEN),
  surname: fc.constantFrom(...SURNAMES),
  spelling: fc.constantFrom("plain", "plain", ...Object.keys(SPELLINGS)),
  id: fc.constantFrom("none", "own", "own", "next", "nobody's"),
  way: fc.constantFrom("upload", "upload", "upload", "zip", "twice", "mail", "nothing", "neighbour's"),
  ownName: fc.constantFrom(...OWN_NAMES),
  isLate: fc.boolean(),
});
const course = fc.record({
  learners: fc.array(learner, { minLength: 2, maxLength: 12, size: "max" }),
  site: fc.constantFrom(
    "canvas",
    "anonymous canvas",
    "moodle",
    "flat moodle",
    "moodle export",
    "moodle groups",
  ),
  outer: fc.constantFrom(...OUTER),
});

/** Site ids are small, so that they collide with groups' ids and with the numbers in folders' names. */
function classOf({ learners, site, outer }, hasGradebook = true) {
  const people = learners.map((each, at) => ({
    ...each,
    at,
    siteId: at + 2,
    number: `2024${at + 10}`,
    team: at >> 1,
  }));
  // Only a gradebook can show that Kim Lee is not Kim Lea misspelt, or the Kim who typed no more.
  const nameOf = ({ given, surname }) =>
    [given, surname]
      .map((name) => (hasGradebook ? name : name[0]))
      .sort()
      .join();
  const files = people.flatMap((person) => {
    const next = people[(person.at + 1) % people.length];
    const isGroups = site === "moodle groups";
    if (person.way === "nothing" || (isGroups && person.at % 2 === 1)) return [];
    const hasAccount = person.way !== "mail" && site !== "anonymous canvas";
    // With no account to go by, a file that says only what is true of someone else cannot be told from theirs.
    const mayMislead =
      nameOf(person) !== nameOf(next) &&
      person.spelling === "plain" &&
      (hasGradebook || next.spelling !== "short");
    const author = person.way === "neighbour's" && hasAccount && mayMislead && !isGroups ? next : person;
    const ids = {
      own: author.number,
      next: mayMislead ? next.number : undefined,
      "nobody's": `2099${person.at}`,
    };
    const typed = SPELLINGS[person.spelling](author.given, author.surname);
    const own = person.way === "zip" ? `mine.zip/${person.ownName}` : person.ownName;
    const joined = `${person.surname}${person.given}`.toLowerCase().replace(/[^\p{L}\p{N}_]/gu, "");
    const late = person.isLate ? "LATE_" : "";
    const full = `${person.given} ${person.surname}`.replaceAll("_", " ");
    const name = {
      canvas: `${joined}_${late}${person.siteId}_${900 + person.at}_${own}`,
      "anonymous canvas": `${late}anon_abc${person.at + 10}_${900 + person.at}_${own}`,
      "flat moodle": `${full}_${person.siteId}_assignsubmission_file_${own}`,
      "moodle groups": `Team ${person.team}_${person.team + 3}_assignsubmission_file/${own}`,
    }[site];
    const path =
      person.way === "mail"
        ? `mail ${person.at}/work.json`
        : (name ?? `${full}_${person.siteId}_assignsubmission_file/${own}`);
    // Each learner's points are their own, so a score shows whose file it came from.
    const more = {
      id: ids[person.id],
      fingerprint: String(person.at),
      exported: `2026-12-${person.at + 10}`,
    };
    const paths = person.way === "twice" ? [path, path.replace(".json", " (1).json")] : [path];
    const isPlain = person.spelling === "plain" && person.id === "own" && author === person;
    const owners = people.filter((each) =>
      isGroups && hasAccount ? each.team === person.team : each === person,
    );
    return paths.map((each) => ({
      ...marked(`${outer}/${each}`, typed, person.at + 1, more),
      person,
      author,
      owners,
      isPlain,
    }));
  });
  const table = site.includes("canvas")
    ? [
        ["Student", "ID", "SIS User ID", "Section", "Week (5)"],
        ["Points Possible", "", "", "", "100"],
        ...people.map((each) => [`${each.surname}, ${each.given}`, each.siteId, each.number, "A", ""]),
      ]
    : site === "moodle export"
      ? [
          ["First name", "Last name", "ID number", "Assignment: Week (Real)"],
          ...people.map((each) => [each.given, each.surname, each.number, ""]),
        ]
      : [
          [
            "Identifier",
            "Full name",
            "ID number",
            site === "moodle groups" ? "Group" : "Other",
            "Maximum grade",
            "Grade",
          ],
          ...people.map((each) => [
            `Participant ${each.siteId}`,
            `${each.given} ${each.surname}`,
            each.number,
            `Team ${each.team}`,
            "100",
            "",
          ]),
        ];
  return { people, files, book: gradebookOf(Papa.unparse(table)) };
}

const scoresIn = (book, rows, count) =>
  Papa.parse(filled(book, rows, 100))
    .data.slice(-count)
    .map((cells) => cells.at(-1));
const OPTIONS = { seed: 22, numRuns: Number(process.env.COVARY_CLASSES ?? 250) };

test("no score lands on the wrong learner, nobody vanishes, and what is open can be settled", () => {
  const seen = { scored: 0, open: 0, plain: 0, plainScored: 0 };
  fc.assert(
    fc.property(course, (given) => {
      const { people, files, book } = classOf(given);
      const truth = people.map((person) =>
        String(files.find(({ owners }) => owners.includes(person))?.points ?? ""),
      );
      const { rows, open } = report(files, book);
      const scores = scoresIn(book, rows, people.length);
      const openFiles = open.flatMap(({ submission }) => [submission.file, ...submission.copies]);
      expect(scores.map((score, at) => score || truth[at])).toEqual(truth);
      for (const file of files) {
        const isScored = file.owners.every(({ at }) => scores[at] !== "");
        expect(isScored || openFiles.includes(file), file.file).toBe(true);
        seen[isScored ? "scored" : "open"]++;
        seen.plain += Number(file.isPlain);
        seen.plainScored += Number(file.isPlain && isScored);
      }

      const handleOf = ({ at }) => book.roster.all[at].handle;
      const chosen = Object.fromEntries(openFiles.map(({ file, owners }) => [file, owners.map(handleOf)]));
      const settled = report(files, book, chosen);
      expect([scoresIn(book, settled.rows, people.length), settled.open]).toEqual([truth, []]);
    }),
    OPTIONS,
  );
  // Leaving everything open would pass the rest.
  expect(seen.open).toBeGreaterThan(OPTIONS.numRuns / 2);
  expect(seen.plainScored / seen.plain).toBeGreaterThan(0.9);
});

test("without a gradebook, no row holds two learners' work, and every file is in a row", () => {
  fc.assert(
    fc.property(course, (given) => {
      const { files } = classOf(given, false);
      const held = report(files).rows.map(({ counted, others }) => [counted, ...others]);
      const countOf = (row, role) => new Set(row.map((file) => file[role])).size;
      for (const row of held) expect(Math.min(countOf(row, "person"), countOf(row, "author"))).toBe(1);
      expect(held.flat()).toHaveLength(files.length);
    }),
    OPTIONS,
  );
});
