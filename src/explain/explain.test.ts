import { expect, test } from "vitest";
import { bundledPuzzles } from "../testing/bundled-packs";
import { judge, puzzleWith } from "../testing/judge";
import { compilerErrors } from "../compiler/compilation";
import { describeDiagnostic } from "./describe";

async function explanationOf(attempt, checks = "") {
  return (await judge.judge(puzzleWith(checks), attempt)).diagnostics[0].explanation;
}

const marked = (pieces) => pieces.map(({ text, differs }) => (differs ? `«${text}»` : text)).join("");

test.each([
  [
    "declare const a: readonly number[];\nexport const b: number[] = a;",
    "`readonly number[]` may only be read, and as a `number[]` it could be changed.",
  ],
  [
    "class A { a = 1; go(this: Date) {} }\nnew A().go();",
    "This method may be called only on a `Date`, and here it is called on an `A`.",
  ],
  [
    "declare const none: never;\nnone.size;",
    "The types have ruled out every possible value here. That leaves `never`, so there is no `size` to read.",
  ],
])("the sentence for %j has the right names", async (attempt, sentence) => {
  expect((await explanationOf(attempt)).plain).toBe(sentence);
});

test("with no misfit, the deepest step of the compiler's reasoning comes forward", async () => {
  expect((await explanationOf("declare const a: string | number;\na.length;")).cause).toBe(
    "`number` has no `length`.",
  );
});

test("a chain keeps the compiler's words and nesting", async () => {
  const { steps } = await explanationOf(
    `declare const a: { id: "it's"[] };\nexport const b: { id: number[] } = a;`,
  );
  expect(steps.map(({ depth }) => depth)).toEqual([0, 1, 2, 3]);
  expect(steps[2].parts).toEqual(["Type ", `"it's"[]`, " is not assignable to type ", "number[]", "."]);
});

test.each([
  "Expect<Equal<Pair, { left: string; right: number }>>",
  "Expect<Equal<{ left: string; right: number }, Pair>>",
])("%s shows what was wanted and what was found", async (check) => {
  const { mismatch } = await explanationOf(
    "type Pair = { left: string; right: boolean };",
    `type _ = ${check};`,
  );
  expect(marked(mismatch.wanted)).toBe("{ left: string; right: «number»; }");
  expect(marked(mismatch.found)).toBe("{ left: string; right: «boolean»; }");
});

test("an unused @ts-expect-error shows the misuse", async () => {
  expect(await explanationOf("const f = (x: unknown) => x;", "// @ts-expect-error\nf(1);")).toMatchObject({
    plain: "This misuse should be refused, but it compiles.",
    misuse: "f(1);",
  });
});

test("`^?` gives the type of the name above it, but not inside a string", async () => {
  const { queries } = await judge.judge(
    puzzleWith(""),
    "const sizes = [1, 2];\n//    ^?\nconst text = `\n// ^?\n`;",
  );
  expect(queries.map(({ place, text }) => [place.line, text])).toEqual([[2, "const sizes: number[]"]]);
});

const COMPARISONS = [2322, 2344, 2345, 2415, 2416, 2420, 2430, 2684, 2739, 2740, 2741, 2769];

test("every error of the bundled starters and wrong answers has a plain sentence, and a failed comparison has a misfit", async () => {
  const errors = [];
  for (const puzzle of bundledPuzzles)
    for (const attempt of [puzzle.starter, ...puzzle.wrongAnswers.map(({ code }) => code)]) {
      const compilation = (await judge.workspace(puzzle)).compile({ ...puzzle, detail: "findings" }, attempt);
      errors.push(...compilerErrors(compilation).all.map((error) => describeDiagnostic(compilation, error)));
    }
  const lacking = (part, some) =>
    some.filter(({ explanation }) => !explanation[part]).map(({ code, message }) => `TS${code} ${message}`);
  // A failed `Expect` has a mismatch of its own.
  const comparisons = errors.filter(
    ({ code, message }) => COMPARISONS.includes(code) && !message.includes("constraint 'true'"),
  );
  expect(comparisons.length).toBeGreaterThan(100);
  expect.soft(lacking("plain", errors)).toEqual([]);
  expect(lacking("misfit", comparisons)).toEqual([]);
});
