import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

test.each([
  ["Iterable<string>", "met"],
  ["Iterable<Missing>", "blocked"],
  ["Iterable<string, Missing>", "blocked"],
])("beside an error, a goal that uses an %s is %s", async (type, state) => {
  const puzzle = puzzleWith('import { names } from "./puzzle"; typeTest("lists", () => names());');
  const attempt = `export const names = (): ${type} => []; export const slip: number = "";`;
  expect((await judge.judge(puzzle, attempt)).goals[0].outcome.state).toBe(state);
});
