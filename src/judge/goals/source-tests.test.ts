import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

const library = "export const double = (n: number) => n * 2; export interface Move { to: string }";
const reasons = async (check, attempt) =>
  (
    await judge.judge(
      puzzleWith(`import { shadowTest, usesTest } from "covary/checks"; ${check}`, { library }),
      attempt,
    )
  ).reasons;
const IMPORT = 'import { double as twice, type Move } from "./library";\n';

test.each([
  "export const sum = twice(2);",
  "const part = () => twice(2); export const sum = part();",
  "const [first] = [twice(2)]; export const sum = first;",
  "export let sum = 0; for (const n of [1, 1]) sum += twice(n);",
])("%s uses `double`", async (code) => {
  expect(await reasons('usesTest("worked out", "sum", "triple", "double");', IMPORT + code)).toEqual([]);
});

test.each([
  ["const unused = twice(2); export const sum = 4; // double", "`sum` does not use `double`"],
  ["export const total = twice(2);", "does not declare `sum`"],
])("%s does not", async (code, message) => {
  expect(await reasons('usesTest("worked out", "sum", "double");', IMPORT + code)).toMatchObject([
    { goal: "worked out", message: expect.stringContaining(message) },
  ]);
});

test("a type parameter may not hide one of the puzzle's types", async () => {
  const check = 'shadowTest("a Move is a Move");';
  expect(await reasons(check, `${IMPORT}export class Stack<Move> {}`)).toMatchObject([
    { file: "puzzle.ts", line: 2 },
  ]);
  expect(await reasons(check, `${IMPORT}export class Stack<Step, Error> {}`)).toEqual([]);
});
