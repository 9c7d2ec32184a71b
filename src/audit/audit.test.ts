import { expect, test } from "vitest";
import { judge, puzzleWith, samplePuzzle } from "../testing/judge";
import { WATCHDOG_MESSAGES } from "../judge/limits";
import { limitVerdict } from "../judge/verdict";
import { attacksOn } from "./attacks";
import { auditPuzzle } from "./audit";
import { accidentalRefusals } from "./accidental-refusals";
import { mutantsOf } from "./mutants";

const auditJudge = {
  judge: (puzzle, attempt) => judge.judge(puzzle, attempt),
  mutants: async (puzzle, original) => mutantsOf(puzzle.starter, original),
  attacks: (puzzle, original) => attacksOn(judge, puzzle, original),
  accidentalRefusals: async (puzzle, solution) =>
    accidentalRefusals(await judge.workspace(puzzle), puzzle, solution),
};
const audit = (changes) => auditPuzzle(samplePuzzle("newest", changes), auditJudge);
const saying = (...texts) => texts.map((text) => expect.stringContaining(text));

test("a sound puzzle has no error and no warning", async () => {
  expect(await audit()).toMatchObject({ id: "newest", errors: [], warnings: [] });
});

test.each([
  [
    "wrong `errors`",
    { "newest/puzzle.md": (text) => text.replace("2339, ", "") },
    'Write "errors: [2339, 2578]"',
  ],
  [
    "a rejected solution",
    { "newest/solution.named.ts": "// @ts-nocheck\nexport const newest = 1;" },
    "solution.named.ts: is a solution, but the judge rejects it",
  ],
  [
    "an accepted wrong answer",
    { "newest/wrong.first.ts": (text) => text.replace("return a", "return a.savedAt > b.savedAt ? a : b") },
    "wrong.first.ts: is a wrong answer, but",
  ],
  [
    "a solved starter",
    { "newest/puzzle.ts": samplePuzzle("newest").solutions[0].code },
    "is solved before the learner touches it",
  ],
  [
    "unusable options",
    { "newest/puzzle.md": (text) => text.replace("source:", "compilerOptions: { target: es1 }\nsource:") },
    "compilerOptions cannot be used",
  ],
])("%s is an error", async (_name, changes, message) => {
  expect((await audit(changes)).errors).toEqual(saying(message));
});

test.each(["newset(1, 2)", "newest(new Playlist(), new Playlist())"])(
  "a refusal of %s proves nothing",
  async (call) => {
    const changes = {
      "newest/checks.ts": (text) => `${text}// @ts-expect-error\n${call};\n`,
      "newest/solution.named.ts": null,
    };
    expect((await audit(changes)).errors).toEqual([
      expect.stringMatching(/checks\.ts:20: .*misspelt or unimported name: Cannot find name/),
    ]);
  },
);

test("a wrong answer that ends in a limit is a warning", async () => {
  const puzzle = samplePuzzle("newest", { "newest/wrong.slow.ts": "// slow" });
  const { errors, warnings } = await auditPuzzle(puzzle, {
    ...auditJudge,
    judge: async (code, attempt) =>
      attempt === "// slow" ? limitVerdict(WATCHDOG_MESSAGES.checkTime) : judge.judge(code, attempt),
  });
  expect(errors).toEqual([]);
  expect(warnings).toEqual([
    expect.stringMatching(/wrong\.slow\.ts: cannot be judged.*time limit.*machine may be busy.*huge union/),
  ]);
});

test("a puzzle with no solution is a warning", async () => {
  expect(await audit({ "newest/solution.ts": null, "newest/solution.named.ts": null })).toMatchObject({
    errors: [],
    warnings: saying("solution.ts: is missing"),
  });
});

test("checks that never run the code are too weak, and the warning shows the change", async () => {
  const { warnings } = await audit({
    "newest/checks.ts": (text) => text.slice(0, text.indexOf("runTest(")),
    "newest/wrong.first.ts": null,
  });
  expect(warnings).toEqual(saying("accepts solution.ts with the body of `newest` made to throw"));
  expect(warnings[0]).toMatch(/^- +return a\.savedAt.*\n[^]*^\+ .*throw new Error/m);
});

test("a fitted answer is advice without more-checks.ts, a warning with it, and gone once it is stopped", async () => {
  const fitted = /`newest` made to work only for the cases on show.*propertyTest.*\n\+ +if/;
  expect((await audit()).advice).toContainEqual(expect.stringMatching(fitted));
  const guarded = (text) => audit({ "newest/more-checks.ts": text });
  const weak = await guarded("");
  expect([weak.advice, weak.warnings]).toEqual([
    undefined,
    expect.arrayContaining([expect.stringMatching(fitted)]),
  ]);

  for (const text of [
    "// harmless: `newest` made to work only for the cases on show",
    'import { runTest } from "covary/checks"; import { newest } from "./puzzle"; runTest("others", () => newest({ savedAt: 70 }, { savedAt: 9 }));',
  ])
    expect((await guarded(text)).warnings).not.toContainEqual(expect.stringMatching(fitted));
});

test("an accidental refusal is found in more-checks.ts too", async () => {
  const { errors } = await audit({ "newest/more-checks.ts": "// @ts-expect-error\nnewest(1, 2);" });
  expect(errors[0]).toMatch(/more-checks\.ts:2: .*unimported name/);
});

test("mutants cover bodies, declarations, parameters, returns and constraints, and skip what keeps the meaning", () => {
  const starter =
    "export class Box<T> { put(item: T, label: string): void { console.log(item); } take(): T { return this.item; } }";
  const solution = `const unused = 1;
    export class Box<T extends object> { constructor() {} private item?: T; put(item: T, label: string): void { console.log(item); } take(): T | undefined { return this.item; } }`;
  expect(mutantsOf(starter, solution).map(({ change }) => change)).toEqual([
    "the body of `Box.take` emptied",
    "the body of `Box.take` made to throw",
    "`Box` dropped",
    "`Box.put` dropped",
    "`Box.take` dropped",
    "the constraint on `T` of `Box` removed",
    "the parameter `item` of `Box.put` widened",
    "the return type of `Box.take` widened",
  ]);
});

test("the signature of an overloaded function's implementation is not attacked, though its body and its overloads are", async () => {
  const body = "(x: string | string[]): string | number { return typeof x === 'string' ? x : x.length; }";
  const starter = `export function size${body}`;
  const solution = `export function size(x: string): string;\nexport function size(x: string[]): number;\n${starter}`;
  const puzzle = puzzleWith("", { starter, allow: ["overload"] });
  const mutants = [...mutantsOf(starter, solution), ...(await attacksOn(judge, puzzle, solution))];
  const signature = "size(x: string | string[]): string | number {";
  expect(mutants.filter(({ code }) => !code.includes(signature)).map(({ change }) => change)).toEqual([
    "`size` dropped",
  ]);
  expect(mutants.map(({ change }) => change)).toEqual(
    expect.arrayContaining(["the body of `size` emptied", "the return type of `size` widened"]),
  );
});
