import { describe, expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

const one = (hatch, name, times = 1) => ({ hatch, in: name, times });
const CAST = one("assertion", "f");

/** How much of each allowance the code spends, and the messages on what is refused. */
async function review(allow, code) {
  const puzzle = puzzleWith("", { allow });
  const { diagnostics, hatches, allowances, status } = await judge.judge(puzzle, `export {};\n${code}`);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  expect((await judge.judge({ ...puzzle, detail: "status" }, `export {};\n${code}`)).status).toBe(status);
  return {
    spent: allowances.map(({ places }) => places.length),
    refused: hatches.map(({ message }) => message),
  };
}

describe("one use", () => {
  test.each([
    ["a cast", CAST, "function f(x: unknown) { return x as string; }"],
    ["a cast by way of unknown", CAST, "function f(x: number) { return x as unknown as string; }"],
    ["a cast by way of any", CAST, "function f(x: number) { return (x as any) as string; }"],
    ["a cast by way of never", CAST, "function f(x: number) { return x as never as string; }"],
    ["a cast of an any", CAST, "const f = (x: string) => JSON.parse(x) as number[];"],
    ["a cast of a part of an any", CAST, "const f = (x: string) => JSON.parse(x).list as number[];"],
    ["a `!`", CAST, "const f = (x: string[]) => x.at(0)!, g = 1;"],
    [
      "a cast in disguise",
      CAST,
      "function f(x: string[]) { const all: unknown[] = x; all.push(1); return x; }",
    ],
    [
      "a cast that is written through",
      CAST,
      "function f(x: { a: string }) { (x as unknown as { a: number }).a = 1; return x; }",
    ],
    ["a cast in a class", one("assertion", "A"), "class A { f(x: unknown) { return x as string; } }"],
    ["a cast in a method", one("assertion", "A.f"), "class A { f = (x: unknown) => x as string; }"],
    [
      "a cast in an object's method",
      one("assertion", "a.f"),
      "const a = { f(x: unknown) { return x as string; } };",
    ],

    [
      "all the overloads of a function",
      one("overload", "f"),
      "function f(x: 1): 1; function f(x: 2): 2; function f(x: number) { return x; }",
    ],
    [
      "all the overloads of a constructor",
      one("overload", "A.constructor"),
      "class A { constructor(); constructor(x: 1); constructor(x?: 1) {} }",
    ],
    ["a predicate", one("predicate", "f"), "function f<T>(x: unknown): x is T { return x !== null; }"],
    ["an ambient declaration", one("ambient", "f"), "declare const f: number; export const g = f + 1;"],
    [
      "a written any, however often it is read",
      one("any", "f"),
      "function f(x: unknown): number { const y: any = x; return y.a + y.b; }",
    ],
    [
      "a written any that is then cast",
      one("any", "f"),
      "function f<T>(x: T) { const y: any = {}; y.a = x; return y as { a: T }; }",
    ],
    [
      "the standard library's any, however often it is read",
      one("any", "f"),
      "function f(x: string): number { const y = JSON.parse(x); y.a(); return y.b; }",
    ],
  ])("%s", async (_, allowance, code) => {
    expect(await review([allowance], code)).toEqual({ spent: [1], refused: [] });
  });
});

describe("what an allowance does not buy", () => {
  test.each([
    [
      "a second cast",
      CAST,
      "function f(x: unknown) { return [x as string, x as number]; }",
      "one type assertion inside `f`. This is one too many.",
    ],
    [
      "a cast within a cast",
      CAST,
      "function f(x: unknown) { return [x as string] as number[] & string[]; }",
      "one too many",
    ],
    [
      "a third of two",
      one("assertion", "f", 2),
      "const f = (x: unknown) => [x as 1, x as 2, x as 3];",
      "2 type assertions inside `f`. This is one too many.",
    ],
    [
      "a cast elsewhere",
      CAST,
      "function f() {} const g = (x: unknown) => x as string;",
      "inside `f`. This one is outside that declaration.",
    ],
    [
      "a namesake in another scope",
      CAST,
      "function g() { function f(x: unknown) { return x as string; } }",
      "outside",
    ],
    [
      "another method",
      one("assertion", "A.f"),
      "class A { f() {} g(x: unknown) { return x as string; } }",
      "outside",
    ],
    ["a cast to never", CAST, "function f(x: unknown) { return x as never; }", "real type"],
    [
      "a cast to a list of never",
      CAST,
      "type N = never; function f(x: unknown) { return x as N[]; }",
      "real type",
    ],
    ["a cast to any", CAST, "function f(x: unknown): string { return x as any; }", "real type"],
    [
      "a cast to a type with any in it",
      CAST,
      "function f(x: unknown) { return x as ReturnType<typeof JSON.parse>[]; }",
      "real type",
    ],
    [
      "a helper that casts to whatever it is asked for",
      CAST,
      "function f<T>(x: unknown) { return x as T; } const n: number = f('');",
      "outside",
    ],
    [
      "such a helper inside",
      CAST,
      "function f(x: unknown) { const as = <T>(y: unknown) => y as T; return as<string>(x); }",
      "one too many",
    ],
    [
      "an any beside the cast",
      CAST,
      "function f(x: string) { const n: number = JSON.parse(x); return x as 'a'; }",
      "has the type `any`",
    ],
    ["another kind", CAST, "function f<T>(x: unknown): x is T { return true; }", "The compiler believes"],
    [
      "an any that is exported",
      one("any", "f"),
      "export function f(x: unknown): any { return x; }",
      "reaches the callers",
    ],
    [
      "an any that is used outside",
      one("any", "f"),
      "function f(x: unknown): any { return x; } const n: number = f('');",
      "outside",
    ],
    [
      "another any outside",
      one("any", "f"),
      "function f(x: any): number { return x.a; } const n: number = JSON.parse('');",
      "outside",
    ],
    [
      "another any inside",
      one("any", "f"),
      "function f(x: any): number { const n: number = JSON.parse(''); return x.a; }",
      "one too many",
    ],
  ])("%s", async (_, allowance, code, message) => {
    const { refused } = await review([allowance], code);
    expect(refused).toContainEqual(expect.stringContaining(message));
  });
});

test("a plain allowance is counted too, and mixes with a scoped one", async () => {
  const code =
    "const g = (x: any): number => x.a; const h = (x: any): number => x.b; const f = (x: unknown) => x as 1;";
  expect(await review(["any", CAST], code)).toEqual({ spent: [2, 1], refused: [] });
});

test("a method spends its own allowance before its class's", async () => {
  const code = "class A { f(x: unknown) { return x as 1; } g(x: unknown) { return x as 2; } }";
  expect(await review([one("assertion", "A"), one("assertion", "A.f")], code)).toEqual({
    spent: [1, 1],
    refused: [],
  });
});

test("a cast that a plain assignment would have proved spends nothing", async () => {
  expect(await review([CAST], "const f = (x: 1) => x as number;")).toEqual({ spent: [0], refused: [] });
});

test("uses beyond an allowance are counted, but not those outside its declaration", async () => {
  const code =
    "export const f = (x: unknown) => [x as 1, x as unknown as 2, x as 3], g = (x: unknown) => x as 4;";
  const { allowances } = await judge.judge(puzzleWith("", { allow: [CAST] }), code);
  expect(allowances).toMatchObject([{ places: { length: 1 }, excess: 2 }]);
});
