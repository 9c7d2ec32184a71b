import { expect, test } from "vitest";
import { codeWithNotes } from "../../pack/pack";
import { judge, puzzleWith, samplePuzzle } from "../../testing/judge";

const puzzle = codeWithNotes(samplePuzzle("newest"));
const note = async (attempt) => (await judge.judge(puzzle, attempt)).note;

test("a known mistake is recognised under other names, in another layout, with more code around it", async () => {
  const attempt = `const unused = 1
export function newest<Thing extends {savedAt: number}>(left: Thing, right: Thing): Thing {
  console.log(unused); return (left) }`;
  expect(await note(attempt)).toContain("nothing is compared");
});

const RULES = {
  starter: "/** Flags. */\nexport type Flags<Form> = Form;",
  wrongAnswers: [
    {
      code: '// It never uses `Field`, so `Form[keyof Form]` is not `Form["Field"]`.\n\n/** Flags. */\nexport type Flags<Form> = { [Field in keyof Form]: Form[keyof Form] };',
    },
  ],
};
const flags = puzzleWith(
  'import type { Flags } from "./puzzle";\nconst a: Flags<{ a: 1 }> = { a: true };',
  RULES,
);

test("a note uses the attempt's names, and has none of the starter's comments", async () => {
  const { note } = await judge.judge(flags, "export type Flags<T> = { [K in keyof T]: T[keyof T] };");
  expect(note).toBe('It never uses `K`, so `T[keyof T]` is not `T["Field"]`.');
});

test("an attempt that is generic in another way is another mistake", async () => {
  const attempt = "export type Flags<T, U = T> = { [K in keyof T]: T[keyof T] };";
  expect((await judge.judge(flags, attempt)).note).toBeUndefined();
});

test.each([
  ["the starter", puzzle.starter],
  ["another change that fails the same goal", puzzle.solutions[0].code.replace(">=", "<")],
  [
    "the same change with another fault",
    puzzle.wrongAnswers[0].code.replace(" extends { savedAt: number }", ""),
  ],
])("%s gets no note", async (_name, attempt) => {
  expect(await note(attempt)).toBeUndefined();
});

const guardWith = (signature) =>
  `export function isPresent<T>${signature} { return value !== null && value !== undefined; }`;
const guard = (note) => ({
  starter: guardWith("(value: T | null): boolean"),
  solutions: [{ code: guardWith("(value: T): value is NonNullable<T>") }],
  wrongAnswers: [{ code: `// ${note}\n${guardWith("(value: T): value is T")}` }],
});
const PRESENT = 'import { isPresent } from "./puzzle";\nconst all: number[] = [1, null].filter(isPresent);';

test.each([
  ["(value: T): value is T", "The guard says nothing new."],
  ["(value: T | null): unknown", undefined],
  ["(value: T): boolean", undefined],
])(
  "a mistake of leaving something out needs the code that it is left out of: %s",
  async (signature, expected) => {
    const verdict = await judge.judge(
      puzzleWith(PRESENT, guard("The guard says nothing new.")),
      guardWith(signature),
    );
    expect([verdict.status, verdict.note]).toEqual(["unsolved", expected]);
  },
);

test.each([
  ["value !== undefined && value !== null", "A note on `value !== null`."],
  ["value !== undefined && null !== value", undefined],
])("an attempt must have the code that a note quotes: %s", async (body, expected) => {
  const attempt = `export function isPresent<T>(value: T): value is T { return ${body}; }`;
  const verdict = await judge.judge(puzzleWith(PRESENT, guard("A note on `value !== null`.")), attempt);
  expect([verdict.status, verdict.note]).toEqual(["unsolved", expected]);
});

const ids = puzzleWith('import { makeId } from "./puzzle";\nconst value: number = makeId<"book">(7).value;', {
  starter: "export function makeId<Kind>(value: number) {}",
  wrongAnswers: [
    {
      code: `// The stamp can be optional.
interface Id<Kind> { value: number; kind: Kind }
export function makeId<Kind>(value: number): Id<Kind> { return { value } as Id<Kind>; }`,
    },
    {
      code: `// Read it once.
const made = new Map<number, { value: number }>();
export function makeId<Kind>(value: number) { made.set(value, { value }); return made.get(value)!; }`,
    },
  ],
});
const STAMPED = "type Id<K> = { readonly value: number } & { readonly __brand: (kind: K) => K };\n";

test.each([
  ["export const makeId = <K,>(n: number) => <Id<K>>{ value: n };", "The stamp can be optional."],
  [
    "export const makeId = <K,>(value: number) => ({ value }) as unknown as Id<K>;",
    "The stamp can be optional.",
  ],
  ["export const makeId = <K,>(n: number) => new Map([[n, { value: n }]]).get(n)!;", "Read it once."],
  ["export const makeId = <K,>(value: number) => [{ value }].pop()!;", undefined],
  ["export const makeId = <K,>(value: unknown) => ({ value: value as number });", undefined],
  ["export const makeId = <K,>(value: string) => ({ value: Number(value) }) as Id<K>;", undefined],
])("an idiom gets its note however it is spelt, if nothing else is wrong: %s", async (attempt, expected) => {
  const verdict = await judge.judge(ids, STAMPED + attempt);
  expect([verdict.status, verdict.note]).toEqual(["unsolved", expected]);
});
