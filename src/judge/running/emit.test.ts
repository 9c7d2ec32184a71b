import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

/** Each attempt in turn, against checks whose text, and so whose tree, stays the same. */
async function outputs(body, attempts) {
  const puzzle = puzzleWith(`import { Size } from "./puzzle";\n${body}`);
  const results = [];
  for (const attempt of attempts) results.push((await judge.judge(puzzle, attempt)).output);
  return results;
}

test("the checks' imports follow the attempt from a type to a value and back", async () => {
  const body = `runTest("loads", () => console.log("ran"));\nrunTest("reads", () => console.log(Size.small));`;
  const [type, value, hidden] = [
    "export type Size = 1;",
    "export class Size { static small = 1; }",
    "class Size { static small = 1; }\nexport type { Size };",
  ];
  expect(await outputs(body, [type, value, hidden, value, type])).toEqual([
    ["ran"],
    ["ran", "1"],
    ["ran"],
    ["ran", "1"],
    ["ran"],
  ]);
});

test("a constant that is copied into the checks follows the attempt", async () => {
  const attempts = [1, 2].map((small) => `export const enum Size { small = ${small} }`);
  expect(await outputs(`runTest("reads", () => console.log(Size.small));`, attempts)).toEqual([["1"], ["2"]]);
});
