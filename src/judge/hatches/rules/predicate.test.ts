import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../../testing/judge";
import { testRule } from "../../../testing/rule-tables";
import { predicate } from "./predicate";

const DRINKS =
  "export type Tea = { kind: 'tea'; leaves: number }; type Milk = { kind: 'milk'; fat: number }; type Drink = Tea | Milk;";

testRule(predicate, {
  within: (code) => `${DRINKS}\n${code}`,
  valid: {
    "a generic subclass":
      "class Option<T> { none?: T; isSome(): this is Some<T> { return this instanceof Some; } } class Some<T> extends Option<T> { constructor(readonly value: T) { super(); } }",
    "a tag": "const isTea = (x: Drink): x is Tea => x.kind === 'tea';",
    "a tag on a type parameter": "const isTea = <D extends Drink>(x: D): x is D & Tea => x.kind === 'tea';",
    "`instanceof` a constructor":
      "const is = <T>(x: unknown, kind: new () => T): x is T => x instanceof kind;",
    "a further test":
      "const isFinite = (x: unknown): x is number => typeof x === 'number' && Number.isFinite(x); export const or = (x: number | null) => (isFinite(x) ? x : 0);",
    "early returns":
      "function isText(x: unknown): x is string { if (typeof x !== 'string') return false; return true; }",
    "each property":
      "const isNamed = (x: unknown): x is { name: string } => typeof x === 'object' && x !== null && 'name' in x && typeof x.name === 'string';",
    "each element":
      "const isTexts = (x: unknown): x is string[] => Array.isArray(x) && x.every((one) => typeof one === 'string');",
    "not null": "const isThere = <T>(x: T): x is NonNullable<T> => x !== null && x !== undefined;",
    "`this`":
      "class Shape { isRound(): this is Round { return this instanceof Round; } } class Round extends Shape { r = 1; }",
    "`asserts` with a throw":
      "function check(x: unknown): asserts x is string { if (typeof x !== 'string') throw new Error(); }",
    "`asserts` of a condition": "function check(ok: unknown): asserts ok { if (!ok) throw new Error(); }",
    "`asserts` in a variable's type":
      "const check: (x: unknown) => asserts x is string = (x) => { if (typeof x !== 'string') throw new Error(); };",
    "a guard that the caller brings":
      "export const only = <T>(all: unknown[], is: (x: unknown) => x is T): T[] => all.filter(is);",
    "a tag in a constant":
      "export function f(x: Drink): x is Tea { const { kind } = x; return kind === 'tea'; }",
    "another name for the value":
      "export function f(x: Drink): x is Tea { const drink = x; return drink.kind === 'tea'; }",
    "properties that are taken apart":
      "const rec = (x: unknown): x is Record<string, unknown> => typeof x === 'object' && x !== null; export function f(x: unknown): x is Tea { if (!rec(x)) return false; const { kind, leaves } = x; return kind === 'tea' && typeof leaves === 'number'; }",
    "properties in brackets":
      "const rec = (x: unknown): x is Record<string, unknown> => typeof x === 'object' && x !== null; const f = (x: unknown): x is Tea => rec(x) && x['kind'] === 'tea' && typeof x['leaves'] === 'number';",
    "`Boolean`":
      "const f = (all: (string | undefined)[]): string[] => all.filter((x): x is string => Boolean(x));",
    "`Number.isInteger`": "const f = (x: unknown): x is number => Number.isInteger(x);",
    "a tag that the caller names, and its no":
      "const is = <K extends Drink['kind']>(x: Drink, kind: K): x is Extract<Drink, { kind: K }> => x.kind === kind; export const g = (d: Drink): number => is(d, 'tea') ? d.leaves : d.fat;",
    "`Exclude`": "const f = <T>(x: T): x is Exclude<T, null | undefined> => x !== undefined && x !== null;",
    "the same value": "const f = <T>(one: T, x: unknown): x is T => x === one;",
    "`InstanceType`":
      "const f = <C extends abstract new (...args: never[]) => object>(x: unknown, kind: C): x is InstanceType<C> => x instanceof kind;",
    "a class's no":
      "const is = <T>(x: unknown, k: new () => T): x is T => x instanceof k; class A { a = 1 } export const g = (d: A | string): string => is(d, A) ? '' : d;",
    "a key that the caller names":
      "const f = <K extends string>(x: object, key: K): x is Record<K, unknown> => key in x;",
    "one of a list":
      "const ALL = ['a', 'b'] as const; const f = (x: string): x is (typeof ALL)[number] => (ALL as readonly string[]).includes(x);",
    "some element of a list":
      "const f = <T>(all: readonly T[], x: unknown): x is T => all.some((y) => y === x);",
    "a length": "const f = <T>(x: T[]): x is [T, ...T[]] => x.length > 0;",
    "a pair":
      "const f = <A, B>(a: (y: unknown) => y is A, b: (y: unknown) => y is B) => (x: unknown): x is [A, B] => Array.isArray(x) && x.length === 2 && a(x[0]) && b(x[1]);",
    "a class that knows what it is":
      "export class Ok<T, E> { constructor(readonly value: T) {} isOk(): this is Ok<T, E> { return true; } isErr(): this is Err<T, E> { return false; } } export class Err<T, E> { constructor(readonly error: E) {} isOk(): this is Ok<T, E> { return false; } isErr(): this is Err<T, E> { return true; } } export const g = (r: Ok<1, 2> | Err<1, 2>) => r.isOk() ? r.value : r.error;",
    "a no that is only printed":
      "const f = (x: unknown): x is string => typeof x === 'string' && x.length > 0; export const g = (x: string | number) => f(x) ? x : String(x);",
    "`asserts` with a function that throws":
      "const fail = (): never => { throw new Error(); }; export function f(x: unknown): asserts x is string { if (typeof x !== 'string') return fail(); }",
    "`asserts` under an alias":
      "type A = (x: unknown) => asserts x is string; export const ok: A = (x) => { if (typeof x !== 'string') throw new Error(); };",
    "`asserts` in an interface":
      "interface C<T> { check(x: unknown): asserts x is T } export const c: C<string> = { check(x) { if (typeof x !== 'string') throw 1; } };",
    "a generic `asserts` under another name":
      "function d<T>(x: T): asserts x is NonNullable<T> { if (x == null) throw 1; } export const e: typeof d = d; export const h: <T>(x: T) => asserts x is NonNullable<T> = d;",
    "an `asserts` that the caller brings":
      "function s(x: unknown): asserts x is string { if (typeof x !== 'string') throw 1; } const g = <T>(x: unknown, check: (x: unknown) => asserts x is T): T => { check(x); return x; }; export const n: string = g('', s);",
    "any function": "const is = (x: unknown): x is (...all: never[]) => unknown => typeof x === 'function';",
    "a test of properties, in a constant":
      "function is(x: { a?: string }): x is { a: string } { const yes = x.a !== undefined; return yes; }",
  },
  invalid: {
    "a function of some kind":
      "const is = (x: unknown): x is (a: string) => unknown => typeof x === 'function';",
    "`Boolean`, of anything": "export const f = <T>(x: unknown): x is T => Boolean(x);",
    "the same as something unknown": "export const f = <T>(x: unknown, y: unknown): x is T => x === y;",
    "one of a list that was filled with it":
      "export const f = <T>(x: unknown): x is T => { const all: T[] = []; const wide: unknown[] = all; wide.push(x); return wide.includes(x); };",
    "too short a length": "export const f = <T>(x: T[]): x is [T, T, ...T[]] => x.length > 0;",
    "only the first element":
      "export const f = (x: unknown[]): x is [string, ...string[]] => x.length > 0 && typeof x[0] === 'string';",
    "a tag that is not the caller's":
      "export const f = <K extends Drink['kind']>(x: Drink, kind: Drink['kind']): x is Extract<Drink, { kind: K }> => x.kind === kind;",
    "half of an `Exclude`":
      "export const f = <T>(x: T): x is Exclude<T, undefined | null> => x !== undefined;",
    "either of two properties":
      "export function f(x: { a?: string; b?: string }): x is { a: string; b: string } { return x.a !== undefined || x.b !== undefined; }",
    "a property's default":
      "export function f(x: { a?: string }): x is { a: string } { const { a = '' } = x; return typeof a === 'string'; }",
    "a base class that claims to be its subclass":
      "export class A { a = 1; is(): this is B { return true; } } class B extends A { b = 1; }",
    "a false no under another name":
      "const f = (x: string | number): x is string => false; const h = f; export const g = (x: string | number): number => h(x) ? 0 : x;",
    "a false no that another guard rests on":
      "const is = (x: Drink): x is Tea => x.kind === 'tea' && x.leaves > 1; const not = (x: Drink): x is Milk => !is(x); export const g = (all: Drink[]): Milk[] => all.filter(not);",
    "a false no in a filter":
      "const is = (x: Drink): x is Tea => x.kind === 'tea' && x.leaves > 1; export const g = (all: Drink[]): Milk[] => all.filter((d) => !is(d));",
    "`asserts` of a condition that may be `undefined`":
      "export function f(c: unknown): asserts c { if (c === false) throw new Error(); }",
    "a method that leaves its `asserts` out":
      "interface C { check(x: unknown): asserts x is string } class D implements C { check(x: unknown): void {} } export const c: C = new D();",
    "an `asserts` of something else":
      "function n(x: unknown): asserts x is number { if (typeof x !== 'number') throw 1; } export const s: (x: unknown) => asserts x is string = n;",
    "an empty function for an `asserts` parameter":
      "const g = <T>(x: unknown, check: (x: unknown) => asserts x is T): T => { check(x); return x; }; export const n = g<number>('', () => {});",
    "a generic class, of anything":
      "class Box<T> { value?: T; } const is = <T>(x: unknown): x is Box<T> => x instanceof Box;",
    "always yes": "const is = <T>(x: unknown): x is T => true;",
    "the wrong tag": "const isTea = (x: Drink): x is Tea => x.kind === 'milk';",
    "a property that is not tested":
      "const isNamed = (x: unknown): x is { name: string } => typeof x === 'object' && x !== null && 'name' in x;",
    "an array, of anything": "const is = <T>(x: unknown): x is T[] => Array.isArray(x);",
    "a test of another value":
      "function is(x: unknown): x is string { x = ''; return typeof x === 'string'; }",
    "a false no that is trusted":
      "const isTea = (x: Drink): x is Tea => false; export const milk = (x: Drink): 'milk' => (isTea(x) ? 'milk' : x.kind);",
    "`asserts` with no throw": "function check<T>(x: unknown): asserts x is T {}",
    "`asserts` that returns early":
      "function check(x: unknown): asserts x is string { if (x) return; throw new Error(); }",
    "`asserts` with no body behind it":
      "export const g = (plain: () => void, x: unknown): string => { const s: (x: unknown) => asserts x is string = plain; s(x); return x; };",
  },
});

test.each([
  [
    "<T>(x: unknown): x is T => !!x",
    "`is: (value: unknown) => value is T`",
    "<T>(x: unknown, is: (value: unknown) => value is T): x is T => is(x)",
  ],
  [
    "(x: unknown): x is string[] => !!x",
    "its elements with `every`",
    "(x: unknown): x is string[] => Array.isArray(x) && x.every((one) => typeof one === 'string')",
  ],
  [
    "(x: object): x is { n: number } => 'n' in x",
    "each property",
    "(x: object): x is { n: number } => 'n' in x && typeof x.n === 'number'",
  ],
  [
    "(x: string): x is `${string}@` => x.endsWith('@')",
    "return a `boolean`",
    "(x: string): boolean => x.endsWith('@')",
  ],
  [
    "function (ok: boolean): asserts ok {}",
    "Make it throw",
    "function (ok: boolean): asserts ok { if (!ok) throw new Error(); }",
  ],
])("the advice on %s works when it is followed", async (refused, advice, followed) => {
  const verdictOn = (guard) => judge.judge(puzzleWith(""), `export const guard = ${guard};`);
  expect((await verdictOn(refused)).hatches).toMatchObject([{ message: expect.stringContaining(advice) }]);
  expect((await verdictOn(followed)).status).toBe("solved");
});
