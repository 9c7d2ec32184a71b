/** A class without a gradebook. */
import { expect, test } from "vitest";
import { marked, report } from "../testing/classes";
import { labelsOf } from "./tallies";

const day = (number) => `2026-12-${number}T10:00:00Z`;

test("files under one id make one row, from the latest that can be graded", () => {
  const { rows } = report([
    marked("leekim_7_101_new.json", "Kim", 0, { exported: day(19) }),
    marked("leekim_7_102_old.json", "Kim", 2, { exported: day(11) }),
    marked("leekim_7_103_essay.pdf", undefined, 0, { problem: "is a PDF" }),
    marked("mailed.json", "Kim", 0, { id: "7", exported: day(12) }),
  ]);
  expect(rows).toMatchObject([
    {
      counted: { file: "leekim_7_101_new.json" },
      others: { length: 3 },
      notes: [expect.stringContaining("leekim_7_102_old.json has more points")],
      open: undefined,
    },
  ]);
});

test("two learners with one name stay two, and so do two with one file", () => {
  const copy = { fingerprint: "same", id: "typed" };
  const { rows } = report([
    marked("leekim_7_101_a.json", "Kim", 0, copy),
    marked("leekim_8_102_a.json", "Kim", 0, copy),
  ]);
  expect(labelsOf(rows)).toEqual(["Kim (7)", "Kim (8)"]);
  expect(rows[0].notes).toEqual([expect.stringContaining("identical to that of leekim_8_102_a.json")]);
});

test("copies of a file make one row, which keeps what Canvas said", () => {
  const same = { fingerprint: "same", id: "s7", exported: day(11) };
  const names = ["leekim_LATE_7_101_a (1).json", "mailed.json", "leekim_LATE_7_101_a.json"];
  expect(report(names.map((name) => marked(name, "Kim Lee", 1, same))).rows).toMatchObject([
    { id: "7", isLate: true, counted: { file: names[2] }, others: { length: 2 }, notes: [] },
  ]);
  expect(report([marked("a.json", "Kim Lee"), marked("a.json", "Kim Lee")]).rows).toHaveLength(1);
});

test("somebody else's file is left open, in the row of whoever uploaded it", () => {
  const files = [
    marked("leekim_7_101_a.json", "Kim Lee", 3, { fingerprint: "same" }),
    marked("leekit_8_102_a.json", "Kim Lee", 3, { fingerprint: "same" }),
  ];
  expect(report(files).rows).toMatchObject([
    { name: "Kim Lee", id: "7", open: undefined },
    { name: "leekit", id: "8", open: expect.stringMatching(/uploaded by “leekit”.*the name Kim Lee/) },
  ]);
  expect(report(files, undefined, { [files[1].file]: ["8"] })).toMatchObject({
    rows: [{ id: "7" }, { id: "8" }],
    open: [],
  });
});

test("one id with two names is open for both, until one is settled", () => {
  const files = [marked("a.json", "Kim Lee", 1, { id: "x" }), marked("b.json", "Ann Roe", 2, { id: "X" })];
  expect(report(files).open.map(({ file }) => file)).toEqual(["a.json", "b.json"]);
  expect(report(files, undefined, { "a.json": ["Kim Lee"] })).toMatchObject({
    rows: [
      { name: "Kim Lee", id: undefined },
      { name: "Ann Roe", id: "X" },
    ],
    open: [],
  });
});

test("a name written another way under the same id is the same learner", () => {
  const files = [
    marked("a.json", "Zoë Müller", 1, { id: "007", exported: day(11) }),
    marked("b.json", "mueller, zoe", 2, { id: "7", exported: day(12) }),
  ];
  expect(report(files)).toMatchObject({ rows: [{ counted: { points: 2 } }], open: [] });
});

test("two names that are a slip apart are not joined by an id alone", () => {
  const files = ["Maria", "Mario"].map((name) =>
    marked(`${name}.json`, `${name} Garcia`, 1, { id: "CS101" }),
  );
  expect(report(files).open).toHaveLength(2);
});

test("of two files with different marks, neither counts if neither is later", () => {
  const { open } = report([marked("a.json", "Kim", 1, { id: "7" }), marked("b.json", "Kim", 2, { id: "7" })]);
  expect(open).toMatchObject([{ message: expect.stringContaining("neither is the latest") }]);
});
