import { expect, test } from "vitest";
import { judge, puzzleWith } from "../testing/judge";
import { accidentalRefusals } from "./accidental-refusals";

test("an unknown name counts under a @ts-expect-error, and not under a @ts-ignore", async () => {
  const puzzle = puzzleWith(
    "// @ts-ignore\nignored;\n// @ts-expect-error\nexpected;\n// @ts-ignore\nignoredToo;",
  );
  const found = accidentalRefusals(await judge.workspace(puzzle), puzzle, "export {};");
  expect(found).toMatchObject([{ isCertain: true, diagnostic: { place: { file: "checks.ts", line: 5 } } }]);
});
