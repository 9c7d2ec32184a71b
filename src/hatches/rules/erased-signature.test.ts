import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { testRule } from "../../testing/rule-tables";
import { erasedSignature } from "./erased-signature";

const AROUND = `
export type Keys = <T extends object>(o: T) => (keyof T)[];
interface Apply { <V>(v: V): V; <V, W>(v: V, change: (v: V) => W): W }`;

testRule(erasedSignature, {
  within: (code) => `${AROUND}\n${code}`,
  valid: {
    "an overload that fits": "const keys: <T extends object>(o: T) => string[] = Object.keys;",
    "a generic overload that fits": "const list: <T>(all: Iterable<T>) => T[] = Array.from;",
    "a function that fits each overload":
      "const wrap: { <T>(v: T[]): T[]; <T>(v: T): T[] } = <T>(v: T | T[]): T[] => (Array.isArray(v) ? v : [v]);",
    "overloads that are written twice":
      "export const same = (apply: Apply): { <A>(a: A): A; <A, B>(a: A, f: (a: A) => B): B } => apply;",
    "the same overloads with a wider type argument":
      "interface Box<T> { or<U>(other: U): T | U; or(): T } export const widen = (box: Box<1>): Box<number> => box;",
    "overloads as a plain callback": "export const frozen = [{ a: 1 }].map(Object.freeze);",
    "an array as a type of one's own":
      "interface Folds<T> { reduce<U>(f: (sum: U, one: T) => U, first: U): U } const folds: Folds<number> = [1];",
    "`satisfies`, which changes no type": "const keys = Object.keys satisfies Keys;",
  },
  invalid: {
    "overloads under a generic signature": "const keys: Keys = Object.keys;",
    "a generic function under overloads": "const apply: Apply = <V>(v: V) => v;",
    "a plain function under overloads": "const read: { <T>(v: unknown): T; (): void } = (v?: unknown) => v;",
    "as an argument": "const use = (keys?: Keys) => keys; use(Object.keys);",
    "as a result": "const make = (): Keys => Object.keys;",
    "as a member": "const typed: { keys: Keys } = Object;",
    "as a method": "const tools: { apply: Apply } = { apply<V>(v: V) { return v; } };",
  },
});

test.each([
  ["assertion", "f = Object.keys as Keys"],
  ["assertion", "f: Keys = (Object.keys)"],
  ["assertion", "f = (<V>(v: V) => v) as Apply"],
  ["assertion", "f = ((v: unknown) => v) as Apply"],
  ["assertion", "f = { keys: Object.keys } as { keys: Keys }"],
  ["assertion", "f: { keys: Keys } = { keys: Object.keys }"],
  ["overload", "f: Apply = (v: unknown) => v"],
])("one %s is spent on %s", async (hatch, code) => {
  const puzzle = puzzleWith("", { allow: [{ hatch, in: "f", times: 1 }] });
  const { reasons, allowances } = await judge.judge(puzzle, `${AROUND}\nexport const ${code};`);
  expect(reasons).toEqual([]);
  expect(allowances[0].places).toHaveLength(1);
});
