import { expect, test } from "vitest";
import { reportCsv } from "./csv";

const csvFor = (learner) =>
  reportCsv(
    [{ id: "=a" }, { id: "b" }],
    [
      {
        name: learner,
        others: [],
        notes: [],
        counted: {
          file: "f.json",
          points: 2,
          cells: [{ status: "solved", goals: { met: ["x"], count: 1 } }, { status: "missing" }],
        },
      },
    ],
  );

test("the file is as Excel wants it", () => {
  expect(csvFor("Zoë")).toBe(
    "\uFEFFLearner,File,Solved,Puzzles,'=a,b,ID,Exported,Points,Problem,Late,Notes,Open,'=a: goals met,'=a: goals,'=a: first missed,b: goals met,b: goals,b: first missed\r\nZoë,f.json,1,2,solved,not attempted,,,2,,,,,1,1,,0,,\r\n",
  );
});

test.each([
  ["=1+1", "'=1+1"],
  ["+1", "'+1"],
  ["-A1", "'-A1"],
  ["@SUM(A1)", "'@SUM(A1)"],
  [" =1", "' =1"],
  ["x;=1", '"x;\'=1"'],
  ['A, "B"', '"A, ""B"""'],
  ["a\tb", '"a\tb"'],
  ["a\n=1", '"a\n\'=1"'],
  ["007", "'007"],
  ["3-4", "'3-4"],
  ["Group-7", "Group-7"],
])("the name %j stays text", (name, cell) => {
  expect(csvFor(name).split("\r\n")[1]).toBe(`${cell},f.json,1,2,solved,not attempted,,,2,,,,,1,1,,0,,`);
});
