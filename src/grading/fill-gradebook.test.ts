import { expect, test } from "vitest";
import { filled, gradebookOf, marked, report } from "../testing/classes";
import { maximumOf } from "./fill-gradebook";
import { columnCalled, columnFor, readGradebook } from "./gradebook";

const NAMES = ["Ann", "Bob", "Cat", "Dan", "Eve"];
const files = NAMES.map((name) => marked(`${name}.json`, `${name} Roe`, 1));
const fill = (text, replace?) => {
  const book = gradebookOf(text);
  return filled(book, report(files, book).rows, 3, replace);
};
const canvas = (...cells) => [
  "Student,ID,Section,Essay (11),Week (12),Current Score (2027)",
  ",,,,Manual Posting,",
  '"    Points Possible",,,5.00,10.00,(read only)',
  ...cells.map((cell, at) => `"Roe, ${NAMES[at]}",${at + 1},A,4.00,${cell},80`),
];

test("a cell that holds something changes only when asked, and an excusal never", () => {
  const before = canvas("", "9.00", "EX", "N/A", "3.330");
  expect(fill(before)).toBe(canvas("3.33", "9.00", "EX", "N/A", "3.330").join("\n"));
  expect(fill(before, true)).toBe(canvas("3.33", "3.33", "EX", "N/A", "3.330").join("\n"));
});

test.each([
  ["a byte-order mark and CRLF", "\uFEFF", "\r\n", ",", "100.00", "33.33"],
  ["neither", "", "\n", ",", "100.00", "33.33"],
  ["semicolons and points", "", "\r\n", ";", "100.00", "33.33"],
  ["semicolons and commas", "sep=;\r\n", "\r\n", ";", "100,00", "33,33"],
  ["commas and commas", "", "\n", ",", '"100,00"', '"33,33"'],
  ["tabs, a title and old line ends", "Week 3\r\r", "\r", "\t", "100", "33.33"],
])("the file keeps its form: %s", (_form, start, end, separator, maximum, score) => {
  const sheet = (grade) =>
    start +
    [
      ["Identifier", '"Full name"', "Grade", "Maximum grade", "Feedback comments"],
      ["Participant 1", "Ann Roe", grade, maximum, `"Two${end}lines"`],
      ['"Participant 9"', "Zoe Roy", "", maximum, '""'],
    ]
      .map((cells) => cells.join(separator) + end)
      .join("");
  expect(fill(sheet(""))).toBe(sheet(score));
});

test("a file in UTF-16 is read too", () => {
  const book = readGradebook("book.txt", Buffer.from(`\uFEFF${canvas("").join("\r\n")}`, "utf16le"));
  expect(filled(book, report(files, book).rows, 3)).toBe(`\uFEFF${canvas("3.33").join("\r\n")}`);
});

test("Moodle's worksheet says what is locked, late or a draft", () => {
  const sheet = (...grades) => [
    "Identifier,Full name,Status,Grade,Maximum grade,Grade can be changed",
    `Participant 1,Ann Roe,Draft (not submitted),${grades[0]},3,Yes`,
    `Participant 2,Bob Roe,Submitted for grading,${grades[1]},3,No`,
    `Participant 3,Cat Roe,Submitted for grading - 2 days late,${grades[2]},3,Yes`,
  ];
  expect(fill(sheet("", "2", ""), true)).toBe(sheet("1", "2", "1").join("\n"));
  const [ann, bob, cat] = report(files, gradebookOf(sheet())).rows;
  expect([ann.notes.at(-1), bob.isLate, cat.isLate]).toEqual([
    expect.stringContaining("is a draft"),
    false,
    true,
  ]);
});

test("Moodle's export takes the pack's points, unless a score in it shows another scale", () => {
  const sheet = (ann, zoe) => [
    "First name,Last name,ID number,Assignment: Week (Real),Course total (Real)",
    `Ann,Roe,,${ann},-`,
    `Zoe,Roy,,${zoe},-`,
  ];
  expect(fill(sheet("-", "2.00"))).toBe(sheet("1", "2.00").join("\n"));
  expect(() => fill(sheet("-", "80.00"))).toThrow("It is not 3, because one learner has 80.00");
  const book = gradebookOf(sheet("-", "80.00"));
  expect([book.columns.length, maximumOf(book, book.columns[0], 3, 100)]).toEqual([1, 100]);
});

test("a column is the pack's only by its whole title", () => {
  const titled = (...titles) => gradebookOf([`Student,ID,Section,${titles.join()}`]);
  expect(columnFor(titled("Midterm (1)"), "Week")).toBeUndefined();
  expect(columnFor(titled("Week 10 quiz (1)", "Essay (2)"), "Week")).toBeUndefined();
  expect(columnFor(titled("Week (1)", "week (2)"), "Week")).toBeUndefined();
  expect(columnFor(titled("Week 10 (1)", "WEEK  1 (2)"), "Week 1")?.index).toBe(4);
  expect(columnCalled(titled("Week (1)", "week (2)"), "Week (2)")?.index).toBe(4);
  expect(columnCalled(gradebookOf(canvas()), "Current Score")).toBeUndefined();
});

test("a gradebook that cannot take a score is refused with the cause", () => {
  expect(() => fill(canvas().with(2, "Points Possible,,,5,n/a,"))).toThrow("how many points");
  expect(() => fill(["Student,ID,Section"])).toThrow("has no column for a score");
  expect(() => fill(["Name,Score", "Kim,1"])).toThrow("is not a gradebook that Covary knows");
  expect(() => fill([...canvas(), '"Roe'])).toThrow("is not readable as CSV");
});
