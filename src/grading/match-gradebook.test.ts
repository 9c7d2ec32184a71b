import { expect, test } from "vitest";
import { gradebookOf, marked, report } from "../testing/classes";
import { notesIn } from "./row-notes";

const CANVAS = gradebookOf([
  "Student,ID,SIS User ID,SIS Login ID,Section",
  '"Lee, Kim",1042,20241042,klee,A',
  '"Roe, Ann",1043,20241043,aroe,A',
  '"Lea, Kim",1044,20241044,klea,A',
  '"Ash, Sam",1045,20241045,sash,A',
  '"Ash, Sam",1046,20241046,sash2,A',
  '"Müller, Zoë",1047,20241047,zoe,A',
]);
const WORKSHEET = gradebookOf([
  "Identifier,Full name,Email address,Grade",
  "Participant 11,Ann One,ann@example.test,",
  "Participant 13,Cat Three,cat@example.test,",
]);
const GROUPS = gradebookOf([
  "Identifier,Full name,Email address,Group,Grade",
  "Participant 11,Ann One,ann@example.test,Team_A: red,",
  "Participant 12,Bob Two,bob@example.test,Team_A: red,",
  "Participant 13,Cat Three,cat@example.test,Default group,",
]);
const ANONYMOUS = gradebookOf(["Identifier,Grade", "Participant 11,", "Participant 13,"]);
const EXPORT = gradebookOf([
  "First name,Last name,ID number",
  "Kim,Lee,1042",
  "Ann,Roe,1043",
  "Sam,Ash,1",
  "Sam,Ash,2",
]);
const moodle = (prefix) => `${prefix}_assignsubmission_file/a.json`;

test.each([
  ["Canvas's id and a misspelt name", CANVAS, "müllerzoë_1047_9_a.json", "Zoe Mueler", undefined, ["1047"]],
  ["Canvas's id, for namesakes", CANVAS, "ashsam_1046_9_a.json", "Sam Ash", undefined, ["1046"]],
  ["Canvas's id, and a typed id that is nobody's", CANVAS, "roeann_1043_9_a.json", "Ann", "9", ["1043"]],
  ["Canvas's id, for a backup", CANVAS, "roeann_1043_9_a.json", undefined, undefined, ["1043"]],
  ["a group on Canvas", CANVAS, "team_3_1043_9_a.json", "Ann Roe", undefined, ["1043"]],
  ["an anonymous upload and a typed id", CANVAS, "anon_aB3xY_9_a.json", "Sam Ash", "SASH2", ["1046"]],
  ["a typed id and a misspelt name", CANVAS, "a.json", "Ann Reo", " 020241043", ["1043"]],
  ["both ids, and a nickname", CANVAS, "roeann_1043_9_a.json", "Nancy Roe", "aroe", ["1043"]],
  ["both ids, and another script", CANVAS, "roeann_1043_9_a.json", "罗安", "aroe", ["1043"]],
  ["an own name like Canvas's", CANVAS, "annroe_3_1_x.json", "Ann Roe", "aroe", ["1043"]],
  ["a group that lists its members", GROUPS, moodle("Team A red_13"), "Ann & Bob", undefined, ["11", "12"]],
  [
    "an older Moodle's copy of a teammate's file",
    GROUPS,
    moodle("Team A red-Bob Two_12"),
    "Ann One",
    undefined,
    ["12"],
  ],
  ["a name alone", CANVAS, "a.json", "zoe muller", undefined, ["1047"]],
  [
    "a name that a learner chose for the file",
    CANVAS,
    "kim_1043_1_final.json",
    "Zoë Müller",
    undefined,
    ["1047"],
  ],
  ["Moodle's number", WORKSHEET, moodle("Ann One_11"), "One, Ann", "s99", ["11"]],
  ["a name, and a student number that cannot be checked", WORKSHEET, "a.json", "Ann One", "2024001", ["11"]],
  [
    "an older Moodle's member of a group",
    GROUPS,
    moodle("Team A red-Bob Two_12"),
    "Bob Two",
    undefined,
    ["12"],
  ],
  [
    "a group, whose id is a participant's too",
    GROUPS,
    moodle("Team A red_13"),
    "Ann One",
    undefined,
    ["11", "12"],
  ],
  ["a group, under its own name", GROUPS, moodle("Team A red_13"), "team a red", undefined, ["11", "12"]],
  ["the default group", GROUPS, moodle("Default group"), "Cat Three", undefined, ["13"]],
  ["anonymous marking on Moodle", ANONYMOUS, moodle("Participant_13"), "Cat Three", "7", ["13"]],
  ["Moodle's name, in an export", EXPORT, moodle("Kim Lee_1043"), "Kim", undefined, ["1042"]],
  ["Moodle's name and a typed id, for namesakes", EXPORT, moodle("Sam Ash_5"), "Sam Ash", "2", ["2"]],
])("matched: %s", (_case, book, path, name, id, owners) => {
  const { rows, open } = report([marked(path, name, 1, { id })], book);
  expect([rows.map(({ learner }) => learner?.handle), open]).toEqual([owners, []]);
});

test.each([
  ["another's typed id", CANVAS, "a.json", "Kim Lee", "20241043", /belongs to Roe, Ann/],
  [
    "the typed id of someone with nearly that name",
    CANVAS,
    "a.json",
    "Kim Lee",
    "20241044",
    /belongs to Lea, Kim/,
  ],
  [
    "a name, and a student number that is not theirs",
    CANVAS,
    "a.json",
    "Ann Roe",
    "20249999",
    /has 20241043/,
  ],
  ["a name that two have", CANVAS, "a.json", "Sam Ash", undefined, /fits 2 learners/],
  ["a misspelt name alone", CANVAS, "a.json", "Ann Reo", undefined, /nobody in the gradebook/],
  [
    "both ids, and a classmate's name",
    CANVAS,
    "leekim_1042_9_a.json",
    "Kim Lea",
    "klee",
    /the id in it is theirs/,
  ],
  [
    "a nickname, and only the upload",
    CANVAS,
    "roeann_1043_9_a.json",
    "Nancy Roe",
    undefined,
    /name Nancy Roe/,
  ],
  ["a backup alone", CANVAS, "a.json", undefined, undefined, /has no name/],
  [
    "another's file, uploaded",
    CANVAS,
    "roeann_1043_9_a.json",
    "Kim Lee",
    undefined,
    /by Roe, Ann.*name Kim Lee/,
  ],
  ["another's typed id, uploaded", CANVAS, "roeann_1043_9_a.json", "Ann Roe", "klee", /belongs to Lee, Kim/],
  ["an uploader who is not listed", CANVAS, "gonejo_99_9_a.json", "Jo Gone", undefined, /does not list/],
  [
    "a group that the worksheet does not list",
    WORKSHEET,
    moodle("Team A_13"),
    "Ann One",
    undefined,
    /number is Cat/,
  ],
  [
    "a group's file with an outsider's name",
    GROUPS,
    moodle("Team A red_1"),
    "Cat Three",
    undefined,
    /name Cat/,
  ],
  [
    "a group, in an anonymous worksheet",
    ANONYMOUS,
    moodle("Team A_13"),
    "Ann One",
    undefined,
    /A group's work/,
  ],
  [
    "another's typed id, in an export",
    EXPORT,
    moodle("Kim Lee_5531"),
    "Kim Lee",
    "1043",
    /belongs to Ann Roe/,
  ],
  ["a group, in an export", EXPORT, moodle("Team A_1"), "Kim Lee", "1042", /nobody of that name/],
])("left open: %s", (_case, book, path, name, id, reason) => {
  const { rows, open } = report([marked(path, name, 1, { id })], book);
  expect([rows.map(({ learner }) => learner), open]).toMatchObject([
    [undefined],
    [{ message: expect.stringMatching(reason) }],
  ]);
});

test("a later file in doubt holds up its likely sender's mark, and not that of the id's owner", () => {
  const files = [
    marked("old.json", "Kim Lee", 1, { id: "20241042", exported: "2026-12-01" }),
    marked("new.json", "Kim Lee", 3, { id: "20241043", exported: "2026-12-02" }),
    marked("ann.json", "Ann Roe", 2, { id: "20241043", exported: "2026-12-01" }),
  ];
  expect(report(files, CANVAS).open.map(({ file }) => file)).toEqual(["old.json", "new.json"]);
  expect(report(files, CANVAS, { "new.json": ["klee"] })).toMatchObject({
    rows: [
      { name: "Lee, Kim", counted: { points: 3 } },
      { name: "Ann Roe", counted: { points: 2 } },
    ],
    open: [],
  });
});

test("two claims on one learner are not joined by a name, or across two accounts", () => {
  const byName = [marked("a.json", "Ann Roe", 1), marked("b.json", "Ann Roe", 2)];
  expect(report(byName, CANVAS).open).toHaveLength(2);
  const anonymous = ["anon_aaaaa_1_a.json", "anon_bbbbb_2_a.json"].map((path) =>
    marked(path, "Ann Roe", 1, { id: "aroe" }),
  );
  expect(report(anonymous, CANVAS).open).toHaveLength(2);
});

test("a file can be given to several learners, and only to those who can be told apart", () => {
  const files = [marked("a.json", "The team")];
  expect(report(files, CANVAS, { "a.json": ["1042", "Ann Roe"] }).rows.map(({ id }) => id)).toEqual([
    "1042",
    "1043",
  ]);
  expect(() => report(files, CANVAS, { "a.json": ["Sam Ash"] })).toThrow(
    "Give one of these instead: 1045, 1046",
  );
  expect(() => report(files, CANVAS, { "a.json": ["Jo"] })).toThrow("Nobody in book.csv");
});

test.each([
  ["has a nickname", marked("b.json", "Nancy Roe", 3, { id: "aroe", exported: "2026-12-02" })],
  [
    "has a name that is spelt otherwise",
    marked("b.json", "Anna Roe", 3, { id: "aroe", exported: "2026-12-02" }),
  ],
  ["is damaged", marked("roeann_1043_10_b.json", undefined, 0, { problem: "is cut short", isDamaged: true })],
])("a mark waits for a later file that %s", (_fault, later) => {
  const { rows } = report(
    [marked("roeann_1043_9_a.json", "Ann Roe", 0, { exported: "2026-12-01" }), later],
    CANVAS,
  );
  expect(rows[0]).toMatchObject({
    name: "Ann Roe",
    open: expect.stringContaining(`${later.file} has to be settled`),
  });
});

test("an essay beside the work leaves nothing open, and a note that many files share is given once", () => {
  const files = ["Ann One_11", "Cat Three_13"].flatMap((prefix) => [
    marked(moodle(prefix), prefix.split("_")[0], 1, { fingerprint: "same" }),
    marked(`${prefix}_assignsubmission_onlinetext/onlinetext.html`, undefined, 0, {
      problem: "is a web page",
    }),
  ]);
  const { rows, open } = report(files, WORKSHEET);
  expect([open, notesIn(rows).map(({ message }) => message)]).toEqual([
    [],
    [expect.stringContaining("identical"), "is a web page"],
  ]);
});

test("a name that is typed whole is not taken for part of a longer one", () => {
  const book = gradebookOf([
    "Student,ID,Section",
    "Chen Eric,1.0,A",
    "Chen Erica,2.0,A",
    "Ash Sam,3,A",
    "Ash Samuel,4,A",
  ]);
  const { rows } = report(
    ["Erica Chen", "Eric Chen", "Sam Ash"].map((name) => marked(`${name}.json`, name)),
    book,
  );
  expect(rows.map(({ learner }) => learner?.handle)).toEqual(["2", "1", undefined]);
});
