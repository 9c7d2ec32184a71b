import fc from "fast-check";
import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { compareText } from "./collation";

const textOf = (units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 4 });
const ASCII = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));

test.each([undefined, { numeric: true }, { sensitivity: "base" }, { sensitivity: "accent" }])(
  "the order is that of `Intl`, with the options %j",
  (options) => {
    const { compare } = new Intl.Collator("en", options);
    for (const text of [textOf(ASCII), textOf("aAeEéÉ 129-")])
      fc.assert(
        fc.property(text, text, (a, b) => compareText(a, b, options) === compare(a, b)),
        { seed: 1, numRuns: 2_000 },
      );
  },
);

test("`localeCompare` has it in the sandbox", async () => {
  const puzzle = puzzleWith(`runTest("order", () => assertEqual(
    ["Zoe", "émile", "Baker", "apple"].sort((a, b) => a.localeCompare(b)), ["apple", "Baker", "émile", "Zoe"]));`);
  expect((await judge.judge(puzzle, "export {};")).status).toBe("solved");
});
