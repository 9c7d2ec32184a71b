import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { testRule } from "../../testing/rule-tables";
import { predicate } from "./predicate";

const AROUND = `
export type Tea = { kind: 'tea'; leaves: number }; type Milk = { kind: 'milk'; fat: number }; type Drink = Tea | Milk;
type Guard<T> = (x: unknown) => x is T;
const rec = (x: unknown): x is Record<string, unknown> => typeof x === 'object' && x !== null;`;

testRule(predicate, {
  within: (code) => `${AROUND}\n${code}`,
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
      "export function f(x: unknown): x is Tea { if (!rec(x)) return false; const { kind, leaves } = x; return kind === 'tea' && typeof leaves === 'number'; }",
    "properties in brackets":
      "const f = (x: unknown): x is Tea => rec(x) && x['kind'] === 'tea' && typeof x['leaves'] === 'number';",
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
    "an index that is not -1":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return wide.indexOf(x) !== -1; }",
    "an index of 0 or more":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return wide.indexOf(x) >= 0; }",
    "an index on the right":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return -1 < wide.lastIndexOf(x); }",
    "the index of an element that is the same":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.findIndex((y) => y === x) > -1; }",
    "an index in a constant, and an early no":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; const at = all.findIndex((y) => y === x); if (at === -1) return false; return true; }",
    "an element that is found":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.find((y) => y === x) !== undefined; }",
    "an element that is not `null` or the like":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.find((y) => y === x) != null; }",
    "one of a set that is made of a list":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return new Set<string>(all).has(x); }",
    "one of a set that is only asked":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; const set = new Set<string>(all); return set.has(x); }",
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
    "each element's properties":
      "export const f = (x: unknown): x is Tea[] => Array.isArray(x) && x.every((y) => rec(y) && y.kind === 'tea' && typeof y.leaves === 'number');",
    "a further test of each element":
      "export const f = (x: unknown): x is number[] => Array.isArray(x) && x.every((n) => typeof n === 'number' && n > 0);",
    "no element that is something else":
      "export function f(x: unknown): asserts x is string[] { if (!Array.isArray(x) || x.some((y) => typeof y !== 'string')) throw new Error(); }",
    "each value of a table":
      "export const f = <T>(is: Guard<T>): Guard<Record<string, T>> => (x): x is Record<string, T> => rec(x) && Object.values(x).every(is);",
    "a read-only array, and its no":
      "const is = (x: string | readonly string[]): x is readonly string[] => Array.isArray(x); export const g = (x: string | readonly string[]): string => is(x) ? x.join() : x;",
    "either of two shapes":
      "export const f = (x: unknown): x is Drink => rec(x) && ((x.kind === 'tea' && typeof x.leaves === 'number') || (x.kind === 'milk' && typeof x.fat === 'number'));",
    "either of two shapes, on two branches":
      "export function f(x: unknown): asserts x is Drink { if (!rec(x)) throw 1; if (x.kind === 'tea') { if (typeof x.leaves !== 'number') throw 1; } else if (x.kind === 'milk') { if (typeof x.fat !== 'number') throw 1; } else throw 1; }",
    "an optional property that is absent or right":
      "export const f = (x: unknown): x is { id: number; nick?: string } => typeof x === 'object' && x !== null && 'id' in x && typeof x.id === 'number' && (!('nick' in x) || typeof x.nick === 'string');",
    "a dozen optional properties":
      "export const f = (x: unknown): x is { a?: 1; b?: 1; c?: 1; d?: 1; e?: 1; f?: 1; g?: 1; h?: 1; i?: 1; j?: 1; k?: 1; l?: 1 } => rec(x) && (x.a === undefined || x.a === 1) && (x.b === undefined || x.b === 1) && (x.c === undefined || x.c === 1) && (x.d === undefined || x.d === 1) && (x.e === undefined || x.e === 1) && (x.f === undefined || x.f === 1) && (x.g === undefined || x.g === 1) && (x.h === undefined || x.h === 1) && (x.i === undefined || x.i === 1) && (x.j === undefined || x.j === 1) && (x.k === undefined || x.k === 1) && (x.l === undefined || x.l === 1);",
    "a key of a constant":
      "const C = { red: 1, blue: 2 } as const; export const f = (k: string): k is keyof typeof C => k in C;",
    "`Object.hasOwn`":
      "export const f = <O extends object, K extends PropertyKey>(o: O, k: K): o is O & Record<K, unknown> => Object.hasOwn(o, k);",
    "a property behind a harmless cast":
      "export const f = (x: unknown): x is { name: string } => typeof x === 'object' && x !== null && typeof (x as { name?: unknown }).name === 'string';",
    "a generic class and what it holds":
      "class Box<T> { constructor(readonly v: T) {} } export const f = <T>(x: unknown, is: Guard<T>): x is Box<T> => x instanceof Box && is(x.v);",
    "a callback in a constant":
      "export function f<T>(all: readonly T[], x: unknown): x is T { const same = (y: T) => y === x; return all.some(same); }",
    "`asserts` with an arrow that throws":
      "const fail = (m: string): never => { throw new Error(m); }; export function f(x: unknown): asserts x is string { if (typeof x !== 'string') fail('no'); }",
  },
  invalid: {
    "an optional property that is not tested":
      "export const f = (x: unknown): x is { a?: string } => typeof x === 'object' && x !== null;",
    "a `Partial` of anything":
      "export const f = <T>(x: unknown): x is Partial<T> => typeof x === 'object' && x !== null;",
    "a table of anything":
      "export const f = <K extends string, T>(o: unknown, k: K): o is Record<K, T> => rec(o);",
    "a required property of a table":
      "export const f = (x: Record<string, string>): x is { name: string } => true;",
    "the elements of another list":
      "export const f = <T>(o: unknown[], p: unknown[]): o is string[] => p.every((v) => typeof v === 'string');",
    "a callback that answers with a promise":
      "export const f = <T>(o: unknown[]): o is T[] => o.every(async (v) => false);",
    "a callback that never answers":
      "export const f = <T>(o: unknown[]): o is T[] => !o.some((v) => { void v; });",
    "a private field of a generic class":
      "class B<T> { constructor(private v: T) {} } export const f = <T>(o: unknown): o is B<T> => o instanceof B;",
    "a false no behind a guard's type":
      "const no: Guard<unknown> = (x): x is unknown => false; export const cast = <T>(x: unknown): T => { if (no(x)) throw 1; return x; };",
    "a false no that is handed to a helper":
      "const big = (x: Drink): x is Tea => x.kind === 'tea' && x.leaves > 1; const rest = <T, S extends T>(all: (S | Milk)[], is: (x: S | Milk) => x is S): Milk[] => all.flatMap((x) => is(x) ? [] : [x]); export const m = rest<Drink, Tea>([], big);",
    "a false no about `this`":
      "class W { w = 1; no(): this is { w: number } { return false; } z = 2 } export const cast = <T>(): T => { const w = new W(); if (w.no()) throw 1; return w; };",
    "the `this` of an inner function":
      "class W { constructor(readonly v: unknown) {} is<T>(): this is { v: T } { function h(this: { v: T }) { return this; } return true; } } export const cast = <T>(x: unknown): T => { const w = new W(x); if (w.is<T>()) return w.v; throw 1; };",
    "`asserts` of a condition of any type":
      "function ok<C>(c: C): asserts c {} export const c = <T>(x: unknown): string => { ok(typeof x === 'string'); return x; };",
    "`asserts` of a condition that may be 0":
      "export function ok(c: number | undefined): asserts c { if (c === undefined) throw new Error(); }",
    "a tag that differs":
      "export const f = <K extends string>(x: { kind: K; n?: number }, k: K): x is { kind: K; n?: number } & { kind: 'tea' } => x.kind !== k;",
    "a value that is `undefined`": "export const f = <T, U>(x: T | U): x is U => x === undefined;",
    "one of a set that says nothing of its elements":
      "class Bag<T> extends Set<unknown> {} const is = <T>(x: unknown): x is T => new Bag<T>([x]).has(x); export const cast = <T>(x: unknown): T => { if (is<T>(x)) return x; throw 1; };",
    "a function of some kind":
      "const is = (x: unknown): x is (a: string) => unknown => typeof x === 'function';",
    "`Boolean`, of anything": "export const f = <T>(x: unknown): x is T => Boolean(x);",
    "the same as something unknown": "export const f = <T>(x: unknown, y: unknown): x is T => x === y;",
    "one of a list that was filled with it":
      "export const f = <T>(x: unknown): x is T => { const all: T[] = []; const wide: unknown[] = all; wide.push(x); return wide.includes(x); };",
    "an index that is taken for a yes":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return !!wide.indexOf(x); }",
    "an index that may be -1":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return wide.indexOf(x) >= -1; }",
    "an index that is not 0":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return wide.indexOf(x) !== 0; }",
    "an index that is -1":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.findIndex((y) => y === x) === -1; }",
    "an index in a list that may be missing":
      "export const f = <T>(x: unknown, all?: T[]): x is T => all?.findIndex((y) => y === x) !== -1;",
    "an index in a text":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.join().indexOf(x) !== -1; }",
    "the index of an element that differs":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return !(all.findIndex((y) => y !== x) < 0); }",
    "a search that never gives `null`":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.find((y) => y === x) !== null; }",
    "a search whose callback answers with a promise":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return all.some(async (y) => y === x); }",
    "one of a set that it was added to":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; const set = new Set<string>(all); set.add(x); return set.has(x); }",
    "one of a set that is made of it":
      "export function f<T extends string>(all: readonly T[], x: string): x is T { const wide: readonly string[] = all; return new Set<string>([...all, x]).has(x); }",
    "one of a set of a map's entries":
      "export const f = <K>(all: Map<K, 1>, x: unknown): x is K => new Set<unknown>(all).has(x);",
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
    "throw whenever `ok` is falsy",
    "function (ok: boolean): asserts ok { if (!ok) throw new Error(); }",
  ],
  [
    "function <T>(x: T): asserts x { if (x == null) throw new Error(); }",
    "write `asserts x is …`",
    "function <T>(x: T): asserts x is NonNullable<T> { if (x == null) throw new Error(); }",
  ],
])("the advice on %s works when it is followed", async (refused, advice, followed) => {
  const verdictOn = (guard) => judge.judge(puzzleWith(""), `export const guard = ${guard};`);
  expect((await verdictOn(refused)).hatches).toMatchObject([{ message: expect.stringContaining(advice) }]);
  expect((await verdictOn(followed)).status).toBe("solved");
});

test("constants that double the ways through a guard do not hold up its verdict", async () => {
  const doubled = Array.from({ length: 40 }, (_, n) => `const a${n + 1} = a${n} || a${n};`).join("");
  const code = `export function is(x: unknown): x is string { const a0 = x !== 1; ${doubled} return a40; }`;
  expect((await judge.judge(puzzleWith(""), code)).hatches).toMatchObject([{ kind: "predicate" }]);
});
