import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

const library = 'export type Size = "s" | "m"; export interface Box { width: number; depth?: number }';
const IMPORTS = 'import { editTest } from "covary/checks"; import * as own from "./puzzle";\n';
const outcome = async (check, attempt) =>
  (await judge.judge(puzzleWith(IMPORTS + check, { library }), attempt)).goals[0].outcome;
const failing = (text) => ({ state: "failed", message: expect.stringContaining(text) });
const MET = { state: "met" };

const MISSPELT = 'editTest("checked", "depth: 2", "dept: 2", "refused");';
const box = (rest) => `import type { Box } from "./library"; export const box = ${rest};`;

test.each([
  ["{ width: 1, depth: 2 } satisfies Box", MET],
  ["/* depth: 2 */ { width: 1, /** depth: 2 */ depth :\n2 } satisfies Box", MET],
  ["{ width: 1, depth: 2 }", failing("If `depth: 2` is changed to `dept: 2`, your file still compiles.")],
  ["{ width: 1, depth: 20 } satisfies Box", failing("`depth: 2`, which your file no longer has")],
  ["{ width: '1', depth: 2 } satisfies Box", { state: "blocked" }],
])("an edit that must be refused, in %s", async (value, expected) => {
  expect(await outcome(MISSPELT, box(value))).toMatchObject(expected);
});

const ADDED = `editTest("follows", '"a", "b"', '"a", "b", "c"', () => { const all: readonly own.Name[] = own.NAMES; });`;

test.each([
  ["(typeof NAMES)[number]", MET],
  ["(typeof NAMES)[0 | 1]", failing("your types do not follow: Type")],
  ["(typeof NAMES)[number]; const two: 2 = NAMES.length", failing("your file stops compiling: Type '3'")],
  ["(typeof NAMES)[0]", { state: "uncompiled" }],
])("an edit that must be followed, by %s", async (type, expected) => {
  const attempt = `export const NAMES = ['a', 'b'] as const; export type Name = ${type};`;
  expect(await outcome(ADDED, attempt)).toMatchObject(expected);
});

test("what the edit does to another goal does not count", async () => {
  const other = 'runTest("two", () => { const two: 2 = own.NAMES.length; });';
  const attempt = 'export const NAMES = ["a", "b"] as const; export type Name = (typeof NAMES)[number];';
  expect((await judge.judge(puzzleWith(IMPORTS + ADDED + other), attempt)).status).toBe("solved");
});

test.each([
  ["Size", MET],
  ['"s" | "m"', failing("still compiles")],
])("the library is edited first, under a table with the keys %s", async (keys, expected) => {
  const attempt = `import type { Size } from "./library"; export const cm: Record<${keys}, number> = { s: 1, m: 2 };`;
  expect(await outcome(`editTest("grows", '"m"', '"m" | "l"', "refused");`, attempt)).toMatchObject(expected);
});

test.each([undefined, "status"])("it works in more-checks.ts, with detail %s", async (detail) => {
  const puzzle = { ...puzzleWith(IMPORTS, { library }), moreChecks: IMPORTS + MISSPELT, detail };
  expect((await judge.judge(puzzle, box("{ width: 1, depth: 2 } satisfies Box"))).status).toBe("solved");
  expect((await judge.judge(puzzle, box("{ width: 1, depth: 2 }"))).status).toBe("unsolved");
});
