import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";

async function explanationOf(attempt) {
  return (await judge.judge(puzzleWith(""), `${attempt}\nexport {};`)).diagnostics[0].explanation;
}

test.each([
  ["class Box<T> { all: T[] = []; add<T>(one: T) { this.all.push(one); } }", "`T` is declared twice"],
  ["class List { size = 0; copy(): this { return new List(); } }", "whichever subclass"],
  [
    "type Kept<S> = { [K in keyof S as S[K] extends 0 ? never : K]: S[K] }; type X<S extends { a: 1 }> = Kept<S>['a'];",
    "is not worked out while",
  ],
  ["function f<R, C extends keyof R>(a: Pick<R, C>): Partial<R> { return a; }", "`C` may be fewer keys"],
  ["declare const a: readonly number[]; const b: number[] = a;", "`number[]` allows `push`"],
  [
    "interface S { n: number } type C<T extends Record<string, number>> = T; type X = C<S>;",
    "`S` is an interface",
  ],
  [
    "interface S { n: number } declare const s: S; declare function f(a: Record<string, unknown>): void; f(s);",
    "`S` is an interface",
  ],
  [
    "declare function f(a: string): 1; declare function f(a: number): 2; declare const u: string | number; f(u);",
    "one overload",
  ],
  [
    "type S<T> = T extends unknown ? (a: T) => void : never; function f(s: S<1 | 2>) { s(1); }",
    "`S` distributes",
  ],
  [
    "function f(u: { v: 1; go(a: 1): void } | { v: 2; go(a: 2): void }) { u.go(u.v); }",
    "one of several functions",
  ],
  [
    "type P = { a: string; b: number }; function f(x: P, y: P, k: keyof P) { x[k] = y[k]; }",
    "which value goes with which key",
  ],
  [
    "function f<T extends string | number>(a: T): T { if (typeof a === 'string') return a.trim(); return a; }",
    "Testing `a`",
  ],
  ["function f<T extends boolean>(a: T): T extends true ? 1 : 2 { return a ? 1 : 2; }", "Testing `a`"],
  ["function f<T>(k: keyof T): string { return k; }", "numbers or symbols"],
  ["type On<T> = { [K in keyof T as `on${K}`]: 1 };", "numbers or symbols"],
  [
    "type K<T> = { [P in keyof T]: T[P] extends string ? P : never }[keyof T]; function f<T extends { a: string }>(): K<T> { return 'a'; }",
    "`K<T>` depends on a condition",
  ],
  [
    "type K<T> = { [P in keyof T]: T[P] extends string ? P : never }[keyof T]; function f<T>(a: T, k: K<T>) { a[k].trim(); }",
    "what those keys hold",
  ],
  ["function f<T extends Record<string, number>>(a: T, k: string) { a[k] = 1; }", "writing could break"],
  ["const o = { a: 1 }; Object.keys(o).map((k) => o[k]);", "more properties at run time"],
  ["function f<T extends object>(o: T, k: string) { return o[k]; }", "any text at all"],
  ["type Id<T> = T['id'];", 'has the key `"id"`'],
  ["type At<T, K> = T[K];", "Nothing ties `K`"],
  ["const f: <T>(a: T) => T = (a: number) => a;", "each call chooses"],
  [
    "interface I { go<T>(a: T): T } class C implements I { go(a: number) { return a; } }",
    "each call chooses",
  ],
  ["function f<T extends { n: number }>(): Partial<T> { return { n: 1 }; }", "`Partial<T>` follows"],
  ["function f<K extends string>(k: K): Record<K, number> { return { [k]: 1 }; }", "which keys"],
  ["function f<T extends { n: number }>(a: T, k: keyof T) { a[k] = 1; }", "`T[keyof T]` may be narrower"],
  [
    "function f<T extends { n: number }>(a: Omit<T, 'n'>): T { return { ...a, n: 1 }; }",
    "a new type made from `T`",
  ],
  ["function f<A, B>(a: A): B { return a; }", "separately"],
  ["class A { n = 1 } const a: A = A;", "the class is given"],
  ["const f: (a: string | number) => void = (a: string) => {};", "takes only `string`"],
  [
    "interface B<T> { put: (a: T) => void } declare const a: B<1>; const b: B<number> = a;",
    "does not carry over to `B`",
  ],
  ["function f<T extends string>(a: T = 'x') {}", "A default must fit"],
  ["async function f<T>(): Promise<T> { return 1; }", "any type at all"],
  [
    "function f<T extends { n: number }>(): { all: T[] } { return { all: [{ n: 1 }] }; }",
    "narrower kind of `{ n: number }`",
  ],
  ["function f<T>(): T { return null; }", "does not include `null`"],
  ["function f<T>(a: T) { return a.length; }", "each has `length`"],
  ["function f<T>(a: T, b: T) { return a + b; }", "this operation"],
  ["type A<T extends string> = T; type B<U> = A<U>;", "This place needs `string`"],
  ["function f<T>(a: T) { return Object.keys(a); }", "`T` is unconstrained"],
  ["function f<T, K extends keyof T>(a: T, k: K) { a[k].trim(); }", "`T[K]` depends on `T`"],
  ["declare const a: Omit<{ k: 1; x: 1 } | { k: 2 }, 'k'>; a.x;", "case by case"],
  [
    "declare function f<A, B = unknown>(b: B): [A, B][1]; const r = f<1>('x'); r.length;",
    "turns inference off",
  ],
  ["declare function f<T>(): T; const r = f(); r.size;", "No argument of `f`"],
  ["declare function f<T>(a: T, b: T): void; f(1, 'x');", "One call has one `T`"],
  ["const o = { m: 'get' }; const p: { m: 'get' | 'put' } = o;", "widened to `string`"],
  [
    "type U = { k: 1; v: string } | { k: 2; v: number }; function f(u: U): U { return { k: u.k, v: u.v }; }",
    "wholly one of its cases",
  ],
  ["declare function f<A, B>(b: B): A; f<1>(2);", "`B` is left without"],
  ["interface B<T> { a: T } let b: B;", "needs its `T`"],
  ["function f<T>() { return new T(); }", "`T` is erased"],
  ["class B<T> { static a: T }", "static members"],
  ["function f<T>(...all: T) {}", "the whole list"],
  ["type J = string | Record<string, J>;", "in order to work out `J`"],
  ["function f<T, K extends keyof T>(a: T, k: K): number { return a[k]; }", "any property that `K` allows"],
  ["function f<T>(a: T | (() => T)) { if (typeof a === 'function') a(); }", "a function type for `T` itself"],
  ["interface Named<T> extends T { name: string }", "one fixed list"],
  [
    "declare function f<T>(use: (a: T) => void, make: (n: number) => T): void; f((a) => a.n, (n) => ({ n }));",
    "before `make`",
  ],
  ["declare const all: Set<1 | 2>; declare const n: number; all.has(n);", "it only looks"],
  ["const o = { all: [] }; o.all.push(1);", "an empty array"],
  ["function f<T, U extends T>(a: T): U { return a; }", "not the other way round"],
  ["function f<T extends { id: 1 }>(): Omit<T, 'id'> & { z: 1 } { return { z: 1 }; }", "follows that choice"],
  ["function f<T extends string | number>(a: T, b: T) { return a + b; }", "this operation"],
  ["const f: <T>(a: T) => T = <T extends string>(a: T) => a;", "each call chooses"],
  ["type R<K> = Record<K, 1>;", "a type of key"],
  ["type A<F> = F<string>;", "higher kind"],
  ["class Coin { n = 1; same<Coin>(a: Coin) { return a.n; } }", "hides the existing type `Coin`"],
  [
    "interface User { id: number } function f<User>(): User { return { id: 1 }; }",
    "hides the existing type `User`",
  ],
  ["class B<T extends { n: 1 }> { go<T>(a: T) { return a.n; } }", "declared twice"],
  ["class B<T extends { n: 1 }> { static go<T>(a: T) { return a.n; } }", "is unconstrained"],
  ["interface Item { id: 1 } function f<Item>(a: Item) { return a.size; }", "is unconstrained"],
  ["interface S<T> { get<T>(): T } declare const s: S<string>; s.get().length;", "hides the outer `T`"],
  ["declare function f<S>(go: (a: S) => S): S; const r = f((a) => ({ n: 1 })); r.n;", "comes too late"],
  [
    "function f<T extends { s: string }>(a: T): T & { s: 'x' } { if (a.s === 'x') return a; throw 1; }",
    "narrows only that property",
  ],
  [
    "function f(a: { s?: string }): { s: string } { if (a.s) return a; throw 1; }",
    "narrows only that property",
  ],
  ["declare function f<A, N extends number = 1>(n: N): A; f<string>(2);", "turns inference off"],
  [
    "function f<M extends { b: { x: 1 } } | { b: { y: 1 } }, K extends keyof M['b']>(m: M, k: K) { return m.b[k]; }",
    "the link is lost",
  ],
  ["function f<A, B, K extends keyof A>(b: B, k: K) { return b[k]; }", "only as a key of `A`"],
  ["function f<T>(a: T): NonNullable<T> { return a; }", "leaves those out"],
  [
    "declare function longest<T extends { length: number }>(a: T, b: T): T; longest(1, 2);",
    "only among types that extend",
  ],
  ["declare function f<T extends string>(a: T, b: T): void; f('x', 1);", "only among types that extend"],
  [
    "declare function get<T, K extends keyof T>(a: T, k: K): T[K]; get({ a: 1 }, 'b');",
    "not known to have the key",
  ],
  [
    "declare function get<T, K extends keyof T>(a: T, k: K): T[K]; declare const u: { a: 1; b: 1 } | { a: 2 }; get(u, 'b');",
    "Some cases lack",
  ],
  ["declare function lazy<T>(go: () => T): { of: T }; const tree = lazy(() => tree);", "such a circle"],
  [
    "function f<F extends () => unknown>(go: F): ReturnType<F> { return go(); }",
    "signature of its constraint",
  ],
  [
    "function f<C extends new () => object>(c: C): InstanceType<C> { return new c(); }",
    "signature of its constraint",
  ],
  ["function f<T>(a: T): a is string { return true; }", "can only narrow"],
  ["function f<T extends number>(a: string) { return a as T; }", "two types that overlap"],
  ["declare function f<T extends string>(a: T[], b: NoInfer<T>): void; f(['a'], 'b');", "having a say"],
  ["type D<K extends string> = { [key: K]: 1 };", "mapped type"],
  ["interface A<T> { a: T } interface A<U> { b: U }", "merge into one"],
  ["function f<B extends new () => object>(b: B) { return class extends b {}; }", "any base class"],
  ["declare function mix<T>(): new () => object; class A<T> extends mix<T>() {}", "runs once"],
  ["type A<X = Y, Y = 1> = [X, Y];", "left to right"],
  ["class A { n = 1 } type R = ReturnType<typeof A>;", "two kinds of signature"],
  ["class A { n = 1 } type R = InstanceType<A>;", "an instance is given"],
  ["function g() {} type R = ReturnType<g>;", "only to a value"],
  ["declare function f(a: 1, b: 1): void; declare const all: 1[]; f(...all);", "how many elements"],
  ["function f<K extends 'a' | 'b'>(k: K, m: { a: 1 }) { return m[k]; }", 'may choose `"b"`'],
  ["interface B<T> { v: T } declare const b: B<1 | 2>; const c: B<1> = b;", "compares the type arguments"],
  ["const a = ['x', 1]; const b: [string, number] = a;", "exact length"],
  [
    "function f<T>(a: T): T { if (typeof a === 'string') return undefined; return a; }",
    "does not include `undefined`",
  ],
  [
    "function f<T>(all: T[], k: keyof T) { const r: Record<string, T[]> = {}; for (const x of all) r[x[k]] = [x]; }",
    "may be the type of any property",
  ],
  ["const r = [1, 2].reduce((all, n) => [...all, n], []);", "inferred from the starting value"],
  [
    "declare function useState<S>(a: S): [S, (a: S) => void]; const [v, set] = useState(null); set('x');",
    "from `null` alone",
  ],
  [
    "declare function useState<S>(a: S): [S, (a: S) => void]; const [v, set] = useState([]); set([1]);",
    "from `[]` alone",
  ],
  [
    "declare function useState<S>(a: S): [S, (a: S) => void]; const [v, set] = useState([]); v.map((x) => x.id);",
    "from `[]` alone",
  ],
  ["interface U { a: 1 } type A = Pick<U, 'b'>;", '`"b"` does not fit it'],
  ["type Box<T extends { id: number }> = T; type A = Box<{ name: string }>;", "has no `id`"],
  ["declare function f<T extends { size: number }>(a: T): void; f<number>(7);", "`number` has no `size`"],
  [
    "declare function f<T>(go: () => T | Promise<T>): T; declare const g: () => Promise<Date> | number; f(g);",
    "both `Date` and `number`",
  ],
  [
    "declare const p: Promise<void>; declare const b: boolean; p.then(() => (b ? Promise.resolve('x') : 1));",
    "both `string` and `1`",
  ],
  [
    "declare function f<T>(a: T[] | T): T; declare const g: string[] | number; f(g);",
    "both `string` and `number`",
  ],
  ["declare function f<T>(a: { x: T; y: T }): T; f({ x: 1, y: 'a' });", "both `number` and `string`"],
  [
    "declare function mk<P extends { n: number }>(): P; const a = mk(); const b: { n: number; m: 1 } = a;",
    "became its constraint",
  ],
  [
    "declare function mk<P extends { n: number }>(): P; function f<L extends { n: number }>(): L { const a = mk(); return a; }",
    "became its constraint",
  ],
  [
    "declare function g<T extends { id: number }>(): void; class A<T extends string> {} class B extends A<1> {}",
    "`1` does not fit it",
  ],
  ["function f<T>(): Partial<T> { return { m: 1 }; }", "has the key `m`"],
  ["function f<T extends { n: number }>(): T { return { n: 1, m: 2 }; }", "narrower kind of"],
  ["function f<T>(a: T): T { if (typeof a === 'string') return 5; return a; }", "any type at all"],
  [
    "function f<T>(a: T): T { switch (typeof a) { case 'string': return a.trim(); } return a; }",
    "Testing `a`",
  ],
  ["const r = [1, 2].reduce((all, n) => all.concat(n), []);", "inferred from the starting value"],
  [
    "function f(a: { s?: string }): { s: string } { if (!a.s) throw 1; return a; }",
    "narrows only that property",
  ],
  ["function f<T extends { name: string }>(a: T) { return a.nm; }", "a member spelt `nm`"],
  ["declare const a: (string | null)[]; const b: string[] = a.filter(Boolean);", "`Boolean` is not one"],
  [
    "declare const a: (number | undefined)[]; const b = a.filter((x) => !!x); const c: number[] = b;",
    "type predicate",
  ],
  [
    "declare const a: (string | null)[]; a.filter((x) => x !== null && x !== '').map((x) => x.length);",
    "type predicate",
  ],
  [
    "function isText(x: unknown): boolean { return typeof x === 'string'; } [1, 'x'].filter(isText).map((x) => x.trim());",
    "`isText` is not one",
  ],
  [
    "const m = new Map([['a', 1], ['b', 'x']]);",
    "values, and these entries offer both `number` and `string`",
  ],
  ["const m = new Map([['a', 1], [2, 1]]);", "all its keys"],
  [
    "class M { static table = 'm'; id = 1 } function f<T extends M>(c: new () => T) { return c.table; }",
    "does not bring `table`",
  ],
  ["class M { static table = 'm' } function f<T>(c: { new (): T }) { return c.table; }", "Static members"],
])("the reason for %j", async (attempt, words) => {
  const { insight } = await explanationOf(attempt);
  expect(insight?.why).toContain(words);
  expect(insight.why.split(" ").length).toBeLessThanOrEqual(50);
});

test.each([
  "const n: number = 'x';",
  "function f<T>(all: T[]): T { return all.pop(); }",
  "function f<T extends number>(): T { return 'x'; }",
  "function f<T>(a: T): T[] { return a; }",
  "function f<T>(a: T[]): T { return a; }",
  "interface S { n: string } declare const s: S; const r: Record<string, number> = s;",
  "declare function f(a: string): 1; declare function f(a: number): 2; f(true);",
  "function f(a: unknown) { a.size; }",
  "function f<T>(a: T): Record<string, T> { return { a: 1, b: [] }.b; }",
  "declare const a: Omit<{ k: 1; x: 1 } | { k: 2 }, 'x'>; a.x;",
  "const a = [1, 2, 3]; const b: [number, number] = a;",
  "declare function f<A, N extends number = 1>(n: N): A; f<string>('x');",
  "declare function f<A, B = 1>(b: B): { b: B }; const r = f<1>(1); r.typo;",
  "function f(a: { s: string }): { s: number } { if (a.s) return a; throw 1; }",
  "function f<T extends { name: string }>(a: T) { return a.nmae; }",
  'function f<T extends { name: string }>(a: T) { return a["nmae"]; }',
  'function f<T extends { p: { name: string } }>(a: T["p"]) { return a.nmae; }',
  "function f<T extends { n: number }>(a: T): string { return a; }",
  "function f<T extends string>(a: T) { Math.abs(a); }",
  "function f<T>(a: T): T[] { const all: T[][] = []; all.push(a); return []; }",
  "declare function g<U>(all: U[]): void; function f<T extends { id: 1 }>(a: T) { g(a); }",
  "class L { n = 0; copy(): this { return 'x'; } }",
  "declare const a: readonly string[]; const b: number[] = a;",
  "function f<T extends { n: number }>(): Partial<T> { return { n: 'x' }; }",
  "function f<T extends { n: number }>(a: T[]): Readonly<T> { return a; }",
  "function f<K extends string>(k: K): Record<K, number> { return { [k]: 'x' }; }",
  "function f<T>(a: T, b: () => T): T { if (typeof a === 'string') return b; return a; }",
  "function f<T extends boolean>(a: T): T extends true ? 1 : 2 { return a ? 'x' : 'y'; }",
  "function f<T>(a: T): T extends string ? 1 : 2 { return 'x'; }",
  "function f<T>(a: T extends string ? 1 : 2): string { return a; }",
  "function f<T, K extends keyof T>(a: T, k: K): T[K] { return k; }",
  "function f<T, K extends keyof T>(a: T, k: K): T[K] { return a; }",
  "function f<T, K extends keyof T>(a: T[], k: K): T[K] { return a.map((x) => x[k]); }",
  "function f<T, K extends keyof T>(a: T, k: K): T[K][] { return a[k]; }",
  "function f<A extends string, B extends number>(a: A): B { return a; }",
  "declare function f<T>(a: T, o: { v: T; n: number }): void; f(1, { v: 2, n: 'x' });",
  "declare function f<T>(a: T[], go: (x: T) => number): void; f([1], (x: number): string => 'x');",
  "declare function f<T>(n: number): { a: T; b: unknown }; f(1).b.size;",
  "const o = { m: 'got', d: 'get' }; const p: { m: 'get' | 'put' } = o;",
  "const a = ['x', 'y']; const b: [number, number] = a;",
  "const a = [1]; const b: [number, number] = a;",
  "declare function f(a: string, n: number): 1; declare function f(a: number, n: number): 2; declare const u: string | number; f(u, 'x');",
  "function f(a: string): a is number { return true; }",
  "declare function get<T, K extends keyof T>(a: T, k: K): T[K]; declare const u: { a: 1 } | undefined; get(u, 'a');",
  "function f<T>(a: T): T { console.log(a); return console.log(a); }",
  "declare function f<T extends string>(a: T): void; f<string | undefined>('a');",
  "declare function f<T, K extends keyof T>(): void; f<{ a: 1 }, 'b'>();",
  "declare function mk<P extends { n: number }>(): P; const a = mk(); const b: string = a;",
  "declare function f<T extends string>(go: () => T | Promise<T>): T; declare const g: () => Promise<'a'> | number; f(g);",
  "declare function f<T>(go: (n: string) => T | Promise<T>): T; declare const g: (n: number) => Promise<Date> | Date; f(g);",
  "function f<T extends Record<string, string>, K extends keyof T>(a: T, k: K): number { return a[k]; }",
  "function f<T extends { name: string }>(): Partial<T> { return { nmae: 'x' }; }",
  "declare function g(a: string): 1; declare function g(a: 0): 1; [true].reduce((all, n) => (g(n), all), []);",
  "function f(a: { s?: string }): { s: string } { if (!a.s) return a; throw 1; }",
  "function f(a: { s?: string }): { s: string } { if (a.s) throw 1; return a; }",
  "function f(a: { s?: string }): { s: string } { if (a.s) console.log(1); return a; }",
  "function f(a: { s: string }): { s: 'x' } { if (a.s === 'y') return a; throw 1; }",
  "let m = 'get'; m = 'other'; const p: 'get' | 'put' = m;",
  "let n = 1; n++; const p: 1 | 2 = n;",
  "const a = ['x', 1]; a.push(2); const b: [string, number] = a;",
  "declare const a: (string | null)[]; const b: string[] = a.filter((x) => x !== 'a');",
  "declare const a: (string | null)[]; const b: string[] = a.filter((x) => !x);",
  "declare const a: (string | null)[]; const b: number[] = a.filter(Boolean);",
  "const m = new Map<string, number>([['a', 1], ['b', 'x']]);",
  "const m: Map<string, number> = new Map([['a', 1], ['b', 'x']]);",
  "const m = new Map([['a', 1], ['b']]);",
  "class M { id = 1 } function f<T extends M>(c: new () => T) { return c.id; }",
])("no reason is guessed for %j", async (attempt) => {
  expect((await explanationOf(attempt)).insight).toBeUndefined();
});

test.each([
  ["let m = 'get'; const p: 'get' | 'put' = m;", true],
  ["let m = 'get'; m = 'put'; const p: 'get' | 'put' = m;", false],
  ["const o = { m: 'get' }; o.m = 'put'; const p: { m: 'get' | 'put' } = o;", false],
  ["const a = ['x', 1]; const b: readonly [string, number] = a;", true],
  ["const a = ['x', 1]; const b: [string, number] = a;", false],
])("`as const` is offered only where it compiles: %j", async (attempt, isOffered) => {
  const { insight } = await explanationOf(attempt);
  expect(insight.waysOut.join().includes("as const")).toBe(isOffered);
});

test.each([
  ["function f<T>(): Partial<T> { return { m: 1 }; }", "Use a concrete type"],
  ["type At<T, K> = T[K];", "`PropertyKey`"],
  ["declare const a: Omit<{ k: 1; x: 1 } | { k: 2 }, 'k'>; a.x;", "Then narrow"],
  ["declare const all: Set<1 | 2>; declare const n: number; all.has(n);", "Narrow the value"],
  ["declare const all: Set<1 | 2>; declare const n: number; all.delete(n);", "Declare the collection"],
])("a way out of %j", async (attempt, words) => {
  expect((await explanationOf(attempt)).insight.waysOut.join()).toContain(words);
});

test("a constraint that is itself an error is not reasoned from", async () => {
  const attempt = "function f<T extends Missing>(): T { return { x: 1 }; }\nexport {};";
  const { diagnostics } = await judge.judge(puzzleWith(""), attempt);
  expect(diagnostics.map(({ explanation }) => explanation.insight)).toEqual([undefined, undefined]);
});

test("a cause that speaks of types which the code never had is dropped", async () => {
  const { cause } = await explanationOf(
    "function f<R, C extends keyof R>(a: Pick<R, C>): Partial<R> { return a; }",
  );
  expect(cause).toBeUndefined();
});
