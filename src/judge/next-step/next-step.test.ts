import { expect, test } from "vitest";
import { applyEdits } from "../../common/edits";
import { judge, puzzleWith } from "../../testing/judge";
import { carried } from "../../testing/packages";

const puzzle = puzzleWith(`import { shout } from "./puzzle";
runTest("words get louder", () => assertEqual(shout("hi there"), "HI THERE"));
typeTest("only text", () => {
  // @ts-expect-error
  shout();
  // @ts-expect-error
  shout(null);
});`);
const RIGHT = "export const shout = (text: string) => text.toUpperCase();";
const next = async (attempt, on = puzzle) => (await judge.judge(on, attempt)).next;
const marked = ({ code }) => code.lines.flatMap(({ text, mark }) => (mark ? text.slice(...mark) : []));

test.each([
  ["syntax", "Syntax error", `const a: string = 1; ${RIGHT} if (`],
  [
    "error",
    "Error in `late`",
    `export const shout = (text: unknown) => text;\nconst a: string = 1;\nlet late: Missing;`,
  ],
  ["hatch", "Type assertion", "export const shout = (text: unknown) => text as string;"],
  ["goal", "words get louder", "export const shout = (text: unknown) => text;"],
])("the step closest to the cause is a %s", async (kind, name, attempt) => {
  expect(await next(attempt)).toMatchObject({ kind, name });
});

test("errors that lead to the same declaration are folded under it, and others are not", async () => {
  const step = await next(
    "export const shout = (text: number) => text.toUpperCase();\nconst apart: string = 1;",
  );
  expect([marked(step), step.followers.map(({ place }) => place.file)]).toEqual([
    ["toUpperCase"],
    ["checks.ts"],
  ]);
});

test("an error at a use points to the declaration that gave the type", async () => {
  const step = await next(
    `${RIGHT}\nfunction first(all: unknown[]) { return all[0]; }\n\nconst one = first([1]);\n\none.toFixed();`,
  );
  expect(step.declared).toMatchObject({ name: "first", place: { line: 2 } });
});

test("a step that points to a line inside a declaration does not point to that declaration too", async () => {
  const step = await next(
    `${RIGHT}\nfunction pair() {\n  return [1, "a"];\n}\n\n\nconst [n] = pair();\nn.toFixed();`,
  );
  expect(step.diagnostic.explanation.origin.place.line).toBe(3);
  expect(step.declared).toBeUndefined();
});

test.each([
  "function copy(from: Size): Box {\n  return { width: from.width };\n}",
  "const copy = (from: Size): Box => ({ width: from.width });",
  "const copy = (from: Size) => { const box: Box = { width: from.width }; };",
])("an object that lacks a member points to the type that it must have: %j", async (code) => {
  const types = "interface Size { width: number }\ninterface Box { width: number; depth: number }";
  expect((await next(`${RIGHT}\n${types}\n\n\n${code}`)).declared.name).toBe("Box");
});

test("a refused attribute points to its component", async () => {
  const attempt = `import type { ReactNode } from "react";
function Row(props: { show: (n: number) => string }): ReactNode { return props.show(1); }
const upper = (text: string) => text;\n\n
export const row = <Row show={upper} />;`;
  const withReact = puzzleWith("", { tsx: ["puzzle.ts"], packageIds: await carried(["react"]) });
  expect((await next(attempt, withReact)).declared.name).toBe("Row");
});

test("misuse that compiles is run alone, and its crash is shown only if it has one", async () => {
  const step = await next(
    "export const shout = (text: string | null) => {\n  if (text === null) throw new RangeError('no text');\n  return text.toUpperCase(); };",
  );
  expect([marked(step), step.crash]).toMatchObject([
    ["shout(null);"],
    { message: "RangeError: no text", place: { line: 2 } },
  ]);
  expect(
    (await next("export const shout = (text: string | null) => String(text).toUpperCase();")).crash,
  ).toBeUndefined();
});

test.each([
  ["const a = “two words”;", "Curly quotes", 'const a = "two words";'],
  [
    'const a = ‘it is’, b = "“kept”"; // ‘kept’',
    "Curly quotes",
    "const a = 'it is', b = \"“kept”\"; // ‘kept’",
  ],
  ['const a = "mixed”;', "Curly quotes", 'const a = "mixed";'],
  ["const a：number ＝（1）；", "Full-width punctuation", "const a:number =(1);"],
  ["const a = [… [2 – 1]];", "Look-alike symbol", "const a = [... [2 - 1]];"],
  ["const a = Ｍath.PI;", "Look-alike letters", "const a = Math.PI;"],
  ["const a = 1\u2060;", "Invisible character", "const a = 1;"],
])("%s is named and repaired", async (attempt, name, repair) => {
  const step = await next(attempt);
  expect([step.name, applyEdits(attempt, step.repair.edits)]).toEqual([name, repair]);
});

test.each([
  ["\u200b ", "U+200B zero-width space"],
  ["\u00a0", "U+00A0 no-break space"],
])("an assertion names the invisible character in %j", async (gap, name) => {
  expect((await next(RIGHT.replace("text.toUpperCase()", `"HI${gap}THERE"`))).message).toContain(name);
});

test.each([
  ["A & B", true],
  ["Readonly<A> & B", false],
  ["A & Partial<B>", false],
])("under a strict Equal, %s differs only as an intersection: %s", async (body, isOnlyIntersection) => {
  const strict = {
    ...puzzleWith(""),
    library:
      "export type Expect<T extends true> = T;\nexport type Equal<A, B> = (<P>() => P extends A ? 1 : 2) extends <P>() => P extends B ? 1 : 2 ? true : false;",
    checks:
      'import type { Equal, Expect } from "./library"; import type { Both } from "./puzzle";\ntype _ = Expect<Equal<Both<{ a: 1 }, { b: 2 }>, { a: 1; b: 2 }>>;',
  };
  const { message, diagnostic } = await next(`export type Both<A, B> = ${body};`, strict);
  expect([message.includes("Flatten"), diagnostic.explanation.mismatch]).toMatchObject([
    isOnlyIntersection,
    { isOnlyIntersection },
  ]);
});

test.each([
  ["an unknown type", "export function first(all: Missing): Missing { return all; }", "blocked"],
  ["a missing type argument", "export function first(all: Array) { return all; }", "blocked"],
  ["a parameter with no type", "export function first(all) { return all[0]; }", "blocked"],
  [
    "a loop that failed",
    "export function first<T>(all: T) { for (const each of all) return each; throw 1; }",
    "blocked",
  ],
  ["an error elsewhere", "export const first = <T,>(all: T[]) => all[0]; const a: string = 1;", "met"],
])("after %s a goal is %3$s, and no `any` is blamed on the learner", async (_name, attempt, state) => {
  const checks = puzzleWith(
    'import { first } from "./puzzle";\ntypeTest("fits", () => { const one: number = first([1]); });',
  );
  const { goals, hatches } = await judge.judge(checks, attempt);
  expect([goals[0].outcome.state, hatches]).toEqual([state, []]);
});
