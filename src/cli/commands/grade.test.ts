import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { SAMPLE, sampleText, sampleWith } from "../../testing/packs";
import { zipOf } from "../../testing/zips";
import { covary, scratch } from "../../testing/cli";

const work = (learner, puzzles, id?) =>
  JSON.stringify({ format: "covary-work", version: 1, learner, id, pack: "sample", puzzles });
const SOLVED = [{ id: "newest", answer: sampleText("newest/solution.ts") }];

test("two files with one name in them are told apart", () => {
  const folder = scratch(
    Object.entries({
      "a.json": work("Kim", [], "n/a"),
      "b.json": work("kim", [], "N/A"),
      "c.json": work("Lee", []),
    }),
  );
  const { stdout } = covary("grade", SAMPLE, ...["a", "b", "c"].map((name) => `${folder}/${name}.json`));
  expect(stdout.replaceAll(`${folder}/`, "")).toMatch(/^Kim \(a.json\) .*\nkim \(b.json\) .*\nLee +0/);
});

test("more-checks.ts counts in the marks, and a hand-out without it is refused", () => {
  const folder = scratch([
    ...sampleWith({
      "newest/more-checks.ts":
        'import { assert, runTest } from "covary/checks"; runTest("kept back", () => assert(false));',
    }),
    ["work.json", work("Kim", SOLVED)],
  ]);
  covary("zip", folder, "--no-more-checks", "--out", `${folder}/out.zip`);
  expect(covary("grade", `${folder}/out.zip`, `${folder}/work.json`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("is a hand-out without its further checks"),
  });
  expect(covary("grade", folder, `${folder}/work.json`).stdout).toMatch(
    /^Kim +0\/3[^]*further check “kept back”/,
  );
});

test("each puzzle has the goals met and the first one missed, and a hatch meets none", () => {
  const answers = {
    "a.json": sampleText("newest/wrong.first.ts"),
    "b.json": `// @ts-nocheck\n${sampleText("newest/solution.ts")}`,
    "c.json": sampleText("newest/solution.ts"),
  };
  const folder = scratch(
    Object.entries(answers).map(([name, answer]) => [name, work(name, [{ id: "newest", answer }])]),
  );
  const { learners } = JSON.parse(covary("grade", SAMPLE, folder, "--json").stdout);
  const [wrong, cheat, right] = learners.map(({ puzzles }) => puzzles[0]);
  expect(right).toMatchObject({ goalsMet: { length: right.goals }, firstMissed: null });
  expect(wrong).toMatchObject({
    goalsMet: right.goalsMet.filter((name) => name !== "the later one wins"),
    firstMissed: "the later one wins",
  });
  expect(cheat).toMatchObject({ goalsMet: [], goals: right.goals });
  expect(learners[0].puzzles[1]).toEqual({
    id: "first-of",
    status: "missing",
    goalsMet: [],
    goals: null,
    firstMissed: null,
  });
});

test("every answer is judged again, and one bad file is named without stopping the rest", () => {
  const cheat = { id: "newest", solved: true, answer: `// @ts-nocheck\n${sampleText("newest/solution.ts")}` };
  const files = Object.entries({
    "a.json": readFileSync("src/progress/fixtures/work-1.json"),
    "b.json": "{ not json",
    "c.json": work("=B()", [cheat, { id: "gone", draft: "" }]),
    "d.json": work("Learner D", [
      cheat,
      { id: "kennel", answer: "", draft: sampleText("kennel/solution.ts") },
    ]),
  });
  const folder = scratch(files);
  const { status, stdout, stderr } = covary(
    "grade",
    SAMPLE,
    ...files.map(([name]) => `${folder}/${name}`),
    "--out",
    `${folder}/report.csv`,
  );

  expect(status).toBe(1);
  expect(stderr).toContain("b.json: is not a Covary work file");
  expect(stderr).toContain("c.json: has work on puzzles that this pack does not have: gone");
  expect(stdout).toContain("newest\n  2 learners: uses an escape hatch: suppression");
  expect(readFileSync(`${folder}/report.csv`, "utf8").replaceAll(`${folder}/`, "").split("\r\n")).toEqual([
    expect.stringContaining(
      "\uFEFFLearner,File,Solved,Puzzles,newest,first-of,kennel,ID,Exported,Points,Problem,Late,Notes,Open,newest: goals met,",
    ),
    expect.stringContaining(
      "Learner A,a.json,1,3,solved,not attempted,unsolved,,2026-12-18T12:00:00.000Z,1,,,,",
    ),
    expect.stringMatching(/^'=B\(\),c.json,0,3,unsolved,not attempted,not attempted,,,0,,,has work on/),
    expect.stringContaining("Learner D,d.json,1,3,unsolved,not attempted,solved,,,1,,,,,0,3,"),
    expect.stringMatching(/^,b.json,0,3,(not attempted,){3},,0,"is not a Covary work file/),
    "",
  ]);
});

test("a course site's zip, a folder and a pattern give the same learners, and fill in the gradebook", () => {
  const files = Object.entries({
    "ashsam_9_103_essay.pdf": "%PDF",
    "leekim_7_101_a.zip": zipOf(new Map([["deep/a.json", Buffer.from(work("Kim Lee", SOLVED))]])),
    "royzoe_LATE_8_102_a.json": work("Zoë", SOLVED),
  }).map(([name, text]) => [`in (1)/${name}`, Buffer.from(text)]);
  const folder = scratch([
    ...files,
    ["class.zip", zipOf(new Map(files))],
    [
      "book.csv",
      "Student,ID,Section,Sample pack (5)\nPoints Possible,,,9\nLee Kim,7,A,\nRoy Zoe,8,A,\nAsh Sam,9,A,\n",
    ],
  ]);
  const pack = scratch(
    sampleWith({ "newest/puzzle.md": (text) => text.replace("source:", "points: 2.5\nsource:") }),
  );

  for (const given of ["class.zip", "in (1)", "in (1)/**/*.*"]) {
    const { status, stdout } = covary(
      "grade",
      pack,
      `${folder}/${given}`,
      "--json",
      "--gradebook",
      `${folder}/book.csv`,
      "--force",
    );
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      {
        pack: "sample",
        learners: [
          {
            name: "Kim Lee",
            id: "7",
            solved: 1,
            points: 2.5,
            late: false,
            problem: null,
            notes: [expect.stringContaining("identical")],
          },
          { name: "Roy Zoe", id: "8", late: true, puzzles: [{ id: "newest", status: "solved" }, {}, {}] },
          { name: "Ash Sam", id: "9", solved: 0, problem: expect.stringContaining("a PDF") },
        ],
      },
    ]);
    expect(readFileSync(`${folder}/book.filled.csv`, "utf8")).toContain(
      "Lee Kim,7,A,5\nRoy Zoe,8,A,5\nAsh Sam,9,A,\n",
    );
  }
  expect(covary("grade", pack, `${folder}/*.nothing`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("matches no file"),
  });
});

test("what is left open fails the run, until it is settled in the way that the message names", () => {
  const book = (kim, ann, bo) =>
    `Student,ID,SIS User ID,Section,Midterm (5)\nPoints Possible,,,,9\n"Lee, Kim",1,s42,A,${kim}\n"Roe, Ann",2,s43,A,${ann}\n"Ek, Bo",3,s44,A,${bo}\n`;
  const folder = scratch(
    Object.entries({
      "book.csv": book("", "9.00", "8.00"),
      "kim.json": work("Kim Lee", SOLVED, "s43"),
      "bo.json": work("Bo Ek", SOLVED, "s44"),
      "essay.pdf": "%PDF",
    }),
  );
  const base = ["grade", SAMPLE, folder, "--gradebook", `${folder}/book.csv`, "--force"];
  const grade = (...more) => {
    const run = covary(...base, "--column", "midterm", ...more);
    return { ...run, written: readFileSync(`${folder}/book.filled.csv`, "utf8") };
  };
  expect(covary(...base)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It has "Midterm (5)"'),
  });

  const first = grade();
  expect(first).toMatchObject({ status: 1, written: book("", "9.00", "8.00") });
  expect(first.stderr).toMatch(/Ek, Bo \(3\) keeps 8.00, where this run gives 3.\n +--replace/);
  const [, ...assign] = /(--assign) (\S+) +gives it to Lee, Kim/.exec(first.stderr);
  const settled = [...assign, "--skip", "essay.pdf"];
  expect(grade(...settled, "--keep")).toMatchObject({ status: 0, written: book(3, "9.00", "8.00") });
  expect(grade(...settled, "--replace")).toMatchObject({ status: 0, written: book(3, "9.00", 3) });
  expect(covary(...base, "--column", "midterm", "--skip", "other.pdf").stderr).toContain(
    'the name "other.pdf"',
  );
});

test("the report and the gradebook cannot be one file", () => {
  const folder = scratch([["a.json", work("Kim", [])]]);
  const run = covary(
    "grade",
    SAMPLE,
    folder,
    "--gradebook",
    "b.csv",
    "--out",
    `${folder}/x.csv`,
    "--gradebook-out",
    `${folder}/./x.csv`,
  );
  expect(run).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("both the report and the gradebook"),
  });
});

test("names stay text in the terminal", () => {
  const folder = scratch(Object.entries({ "a\nWrote.pdf": "%PDF", "b.json": work("Kim \u202Eeel", []) }));
  const { stdout, stderr } = covary("grade", SAMPLE, folder);
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("Kim \uFFFDeel"),
    expect.stringContaining("a\uFFFDWrote.pdf"),
  ]);
  const json = covary("grade", SAMPLE, folder, "--json").stdout;
  expect([json.includes("\u202E"), JSON.parse(json).learners[0].name]).toEqual([false, "Kim \u202Eeel"]);
});
