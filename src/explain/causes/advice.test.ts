import { expect, test } from "vitest";
import { compilerErrors } from "../../compiler/compilation";
import { findHatches } from "../../hatches/find-hatches";
import { compileAlone } from "../../testing/loose-code";
import { refusalOf } from "../refusal";
import { reasonFor } from ".";
import { ADVICE } from "./advice";
import { REASONS } from "../../testing/known-reasons";

/** Refused code, and for each piece of advice on it, the texts to replace in order to follow that advice: old, new, old, new. */
const FOLLOWED = [
  [
    "function f<T extends { n: number }>(a: T): T[keyof T] { const n = a.n; return n; }",
    { storeExactly: ["const n", "const n: T['n']"] },
  ],
  [
    "type Args<P> = P extends null ? {} : { p: P }; function f<P extends {}>(p: P): Args<P> { return { p }; }",
    { castInside: ["{ p };", "{ p } as Args<P>;"] },
  ],
  [
    "type Is<T> = T extends string ? 1 : 2; function f<T extends string>(a: T): void { const is: Is<T> = 1; }",
    { useConcrete: ["is: Is<T>", "is: Is<string>"] },
  ],
  [
    "class Base { n = 1 } function mix<T extends Base>(b: new (...all: any[]) => T) { class More extends b { m = 1 } return More; }",
    {
      constructorParameter: [
        "<T extends Base>(b: new (...all: any[]) => T)",
        "<T extends new (...all: any[]) => Base>(b: T)",
      ],
    },
  ],
  [
    "declare function make(): new <T>() => { v?: T }; class More<T> extends make() {}",
    { baseArguments: ["extends make()", "extends make()<T>"] },
  ],
  [
    "function f<T>(a: T, keys: (keyof T)[]) { for (const k in keys) { const key: keyof T = k; } }",
    { forOf: ["k in", "k of"] },
  ],
  [
    "declare const u: { meta: { k: 1 }; v: { a: 1 } } | { meta: { k: 2 }; v: { b: 1 } }; if (u.meta.k === 1) u.v.a;",
    { moveTag: ["meta: { k: 1 }", "k: 1", "meta: { k: 2 }", "k: 2", "u.meta.k", "u.k"] },
  ],
  ["declare const a: readonly 1[]; a.push(1);", { changeCopy: ["a.push", "[...a].push"] }],
  [
    "class Form<V> { constructor(private all: V) {} set(k: keyof V, v: unknown) { this.all[k] = v; } }",
    { keyAndValue: ["set(k: keyof V, v: unknown)", "set<K extends keyof V>(k: K, v: V[K])"] },
  ],
  [
    "function make<T extends new () => unknown>(kind: T): T { return new kind(); }",
    { madeParameter: ["<T extends new () => unknown>(kind: T)", "<T>(kind: new () => T)"] },
  ],
  [
    "interface Move { n: 1 } class S<Move extends Move> { m?: Move }",
    { renameParameter: ["<Move extends Move> { m?: Move", "<M extends Move> { m?: M"] },
  ],
  [
    "type On<S> = { [F in `on${keyof S & string}`]: S[F] };",
    { renameWithAs: ["F in `on${keyof S & string}`", "F in keyof S as `on${F & string}`"] },
  ],
  [
    "function f<A extends unknown[]>(go: (all: A) => void, ...all: A) { go(...all); }",
    { restParameter: ["go: (all", "go: (...all"] },
  ],
  [
    "function f<T>(all: T[]): string | undefined { return all[0]; }",
    { resultAs: ["string", "T"], constrain: ["<T>", "<T extends string>"] },
  ],
  [
    "class A { copy() { return new this.constructor(); } }",
    { takeMaker: ["copy() { return new this.constructor(); }", "copy(make: () => A) { return make(); }"] },
  ],
  [
    "class B<T extends B<T>> { n = 1; self(): T { return this; } }",
    { thisForParameter: ["(): T", "(): this"] },
  ],
  [
    "function use<T>(v: T) { return [v, (n: T) => {}]; } const [v, set] = use(1); set(2);",
    { tupleType: ["{}];", "{}] as const;"] },
  ],
  [
    "function f<T extends unknown[]>(all: T): T { return all.slice(); }",
    { elementParameter: ["<T extends unknown[]>(all: T): T", "<T>(all: T[]): T[]"] },
  ],
  [
    "function f<F extends (n: number) => void>(go: F): F { return (n: number) => go(n); }",
    {
      resultParameter: [
        "<F extends (n: number) => void>(go: F): F",
        "<A extends unknown[], R>(go: (...all: A) => R): (...all: A) => R",
        "(n: number) => go(n)",
        "(...all) => go(...all)",
      ],
    },
  ],
  ["function f<T>(a: unknown): T { return a; }", { declareAs: ["a: unknown", "a: T"] }],
  [
    "class Box { held: unknown; open<T>(): T { return this.held; } }",
    { moveToClass: ["Box { held: unknown; open<T>", "Box<T> { constructor(readonly held: T) {} open"] },
  ],
  ["function f<T>(all: T, at: number) { return all[at]; }", { listOf: ["all: T", "all: T[]"] }],
  ["function f<T>(c: () => T) { return new c(); }", { classType: ["c: ()", "c: new ()"] }],
  [
    "class Box<T> { all: T[] = []; add<T>(one: T) { this.all.push(one); } }",
    { removeInner: ["add<T>", "add"] },
  ],
  ["class List { size = 0; copy(): this { return new List(); } }", { useThis: ["): this", "): List"] }],
  [
    "type Kept<S> = { [K in keyof S as S[K] extends 0 ? never : K]: S[K] }; type X<S extends { a: 1 }> = Kept<S>['a'];",
    { intersectKey: ["['a']", "['a' & keyof Kept<S>]"] },
  ],
  [
    "function f<R, C extends keyof R>(a: Pick<R, C>): Partial<R> { return a; }",
    { declareBuilt: ["Partial<R>", "Pick<R, C>"] },
  ],
  [
    "declare const a: readonly number[]; const b: number[] = a;",
    { readonly: ["b: ", "b: readonly "], copyList: ["= a", "= [...a]"] },
  ],
  [
    "interface S { n: number } declare const s: S; declare function f(a: Record<string, unknown>): void; f(s);",
    {
      typeAlias: ["interface S { n: number }", "type S = { n: number };"],
      spreadObject: ["f(s)", "f({ ...s })"],
    },
  ],
  [
    "declare function f(a: string): 1; declare function f(a: number): 2; declare const u: string | number; f(u);",
    {
      addOverload: ["declare const", "declare function f(a: string | number): 1 | 2; declare const"],
      narrowFirst: ["f(u)", "typeof u === 'string' ? f(u) : f(u)"],
    },
  ],
  [
    "type S<T> = T extends unknown ? (a: T) => void : never; function f(s: S<1 | 2>) { s(1); }",
    { brackets: ["T extends unknown", "[T] extends [unknown]"] },
  ],
  [
    "function f(u: { k: 'a'; v: 1; go(a: 1): void } | { k: 'b'; v: 2; go(a: 2): void }) { u.go(u.v); }",
    {
      narrowFirst: ["u.go(u.v);", "if (u.k === 'a') u.go(u.v); else u.go(u.v);"],
      genericKey: [
        "f(u: { k: 'a'; v: 1; go(a: 1): void } | { k: 'b'; v: 2; go(a: 2): void })",
        "f<K extends keyof M>(u: { [P in keyof M]: { k: P; v: M[P]; go(a: M[P]): void } }[K])",
        "function",
        "type M = { a: 1; b: 2 }; function",
      ],
    },
  ],
  [
    "type P = { a: string; b: number }; function f(x: P, y: P, k: keyof P) { x[k] = y[k]; }",
    { genericKey: ["f(x", "f<K extends keyof P>(x", "k: keyof P", "k: K"] },
  ],
  [
    "function f<T extends boolean>(a: T): T extends true ? 1 : 2 { return a ? 1 : 2; }",
    {
      eachCase: [
        "function f<T extends boolean>(a: T): T extends true ? 1 : 2",
        "function f(a: true): 1; function f(a: false): 2; function f(a: boolean): 1 | 2",
      ],
    },
  ],
  ["function f<T>(k: keyof T): string { return k; }", { textKeys: ["keyof T", "keyof T & string"] }],
  [
    "type K<T> = { [P in keyof T]: T[P] extends string ? P : never }[keyof T]; function f<T>(a: T, k: K<T>) { a[k].trim(); }",
    { plainType: ["<T>(a: T, k: K<T>)", "<Key extends string>(a: Record<Key, string>, k: Key)"] },
  ],
  [
    "function f<T extends Record<string, number>>(a: T, k: string) { a[k] = 1; }",
    { useConcrete: ["<T extends Record<string, number>>(a: T", "(a: Record<string, number>"] },
  ],
  [
    "const o = { a: 1 }; Object.keys(o).map((k) => o[k]);",
    {
      listKeys: ["Object.keys(o)", "(['a'] as const)"],
      castKeys: ["Object.keys(o)", "(Object.keys(o) as (keyof typeof o)[])"],
    },
  ],
  [
    "function f<T extends object>(o: T, k: string) { return o[k]; }",
    { typeKey: ["k: string", "k: keyof T"] },
  ],
  ["type Id<T> = T['id'];", { constrainMember: ["<T>", "<T extends { id: unknown }>"] }],
  ["type At<T, K> = T[K];", { constrainKey: ["K>", "K extends keyof T>"] }],
  [
    "type Echo = <T>(a: T) => T; const f: Echo = (a: number) => a;",
    {
      moveOutward: ["Echo = <T>", "Echo<T> = ", "f: Echo", "f: Echo<number>"],
      makeGeneric: ["(a: number)", "<T>(a: T)"],
    },
  ],
  [
    "function f<T extends { n: number }>(): Partial<T> { return { n: 1 }; }",
    {
      declareBuilt: ["Partial<T>", "{ n: number }"],
      passIn: ["()", "(start: Partial<T>)", "return { n: 1 }", "return start"],
    },
  ],
  [
    "function f<K extends string>(k: K): Record<K, number> { return { [k]: 1 }; }",
    {
      assignAfter: [
        ": Record<K, number> { return { [k]: 1 }; }",
        " { const o: Partial<Record<K, number>> = {}; o[k] = 1; return o; }",
      ],
    },
  ],
  [
    "function f<K extends string>(k: K) { const o: Record<K, number> = {}; o[k] = 1; }",
    { assignAfter: ["Record<K, number>", "Partial<Record<K, number>>"] },
  ],
  [
    "function f<T extends { n: number }>(a: T, k: keyof T) { a[k] = 1; }",
    { passIn: ["keyof T)", "keyof T, v: T[keyof T])", "= 1", "= v"] },
  ],
  [
    "type M = { n: number; s: string }; function f<K extends keyof M>(k: K): M[K] { return 1; }",
    { genericKey: ["return 1", "const all: M = { n: 1, s: '' }; return all[k]"] },
  ],
  [
    "function f<T extends { n: number }>(a: Omit<T, 'n'>): T { return { ...a, n: 1 }; }",
    { declareBuilt: ["): T", "): Omit<T, 'n'> & { n: number }"] },
  ],
  [
    "function f<A, B>(a: A): B { return a; }",
    { oneParameter: ["A, B", "A", "): B", "): A"], constrain: ["<A,", "<A extends B,"] },
  ],
  [
    "class A { n = 1 } const a: A = A;",
    { classType: ["a: A", "a: new () => A"], newInstance: ["= A;", "= new A();"] },
  ],
  [
    "declare function each(go: (a: string | number) => void): void; each((a: string) => {});",
    {
      acceptWider: ["(a: string) => {}", "(a: string | number) => {}"],
      genericReceiver: ["each(go: (a: string | number)", "each<T extends string | number>(go: (a: T)"],
    },
  ],
  ["const f: (a: unknown) => void = (a: string) => {};", { neverInput: ["unknown", "never"] }],
  [
    "interface B<T> { put: (a: T) => void } declare const a: B<1>; declare function use(b: B<number>): void; use(a);",
    { genericReceiver: ["use(b: B<number>)", "use<N extends number>(b: B<N>)"] },
  ],
  [
    "function f<T extends string>(a: T = 'x') {}",
    { useConcrete: ["a: T", "a: string"], passIn: [" = 'x'", ""] },
  ],
  ["async function f<T>(): Promise<T> { return 1; }", { declareBuilt: ["Promise<T>", "Promise<number>"] }],
  [
    "function f<T>(): T { return null; }",
    { addToType: ["): T", "): T | null"], passIn: ["()", "(make: () => T)", "null", "make()"] },
  ],
  ["function f<T>(a: T, b: T) { return a + b; }", { constrainUse: ["<T>", "<T extends number>"] }],
  ["type A<T extends string> = T; type B<U> = A<U>;", { constrain: ["B<U>", "B<U extends string>"] }],
  [
    "function f<T, K extends keyof T>(a: T, k: K) { a[k].trim(); }",
    { constrainByKey: ["T, K extends keyof T", "T extends Record<K, string>, K extends keyof T"] },
  ],
  [
    "type Pay = { id: 1; n: 1 } & ({ card: 1 } | { iban: 1 }); const p: Omit<Pay, 'id'> = { n: 1, card: 1 };",
    {
      distribute: [
        "const p: Omit<Pay, 'id'>",
        "type Draft<P> = P extends unknown ? Omit<P, 'id'> : never; const p: Draft<Pay>",
      ],
    },
  ],
  [
    "declare function f<A, B = unknown>(b: B): B; const r = f<1>('x'); r.length;",
    { writeAll: ["f<1>", "f<1, string>"] },
  ],
  ["declare function f<T>(): T; const r = f(); r.size;", { writeArgument: ["= f()", "= f<Set<1>>()"] }],
  [
    "declare function f<T>(a: T, b: T): void; f(1, 'x');",
    { writeUnion: ["f(1", "f<number | string>(1"], ownParameter: ["<T>(a: T, b: T)", "<T, U>(a: T, b: U)"] },
  ],
  [
    "const o = { m: 'get' }; const p: { m: 'get' | 'put' } = o;",
    { annotateVariable: ["o =", "o: { m: 'get' } ="], asConst: ["'get' };", "'get' as const };"] },
  ],
  [
    "type U = { k: 1; v: string } | { k: 2; v: number }; function f(u: U): U { return { k: u.k, v: u.v }; }",
    { passWhole: ["k: u.k, v: u.v", "...u"] },
  ],
  [
    "interface B<T> { a: T } let b: B;",
    { writeArgument: [": B;", ": B<1>;"], addDefault: ["<T>", "<T = 1>"] },
  ],
  [
    "function f<T>() { return new T(); }",
    { takeClass: ["() {", "(Made: new () => T) {", "new T", "new Made"] },
  ],
  ["class B<T> { static of(a: T) { return [a]; } }", { staticOwn: ["of(a: T)", "of<U>(a: U)"] }],
  ["function f<T>(...all: T) {}", { constrain: ["<T>", "<T extends unknown[]>"] }],
  ["type J = string | Record<string, J>;", { insideObject: ["Record<string, J>", "{ [key: string]: J }"] }],
  [
    "function f<T>(a: T | (() => T)) { if (typeof a === 'function') a(); }",
    { tagCases: ["T | (() => T)", "{ value: T } | (() => T)"] },
  ],
  [
    "interface Named<T> extends T { name: string }",
    { intersectAlias: ["interface Named<T> extends T", "type Named<T> = T &"] },
  ],
  [
    "declare function f<T>(use: (a: T) => void, make: (n: number) => T): void; f((a) => a.n, (n) => ({ n }));",
    { annotateCallback: ["f((a)", "f((a: { n: number })"], writeArgument: ["f((a)", "f<{ n: number }>((a)"] },
  ],
  [
    "declare const all: Set<1 | 2>; declare const n: number; all.has(n);",
    { narrowFirst: ["all.has", "(n === 1 || n === 2) && all.has"] },
  ],
  ["const o = { all: [] }; o.all.push(1);", { annotateVariable: ["o =", "o: { all: number[] } ="] }],
  [
    "function f<T extends string | number>(a: T, b: T) { return a + b; }",
    {
      eachCase: [
        "function f<T extends string | number>(a: T, b: T) { return a + b; }",
        "function f(a: string, b: string): string; function f(a: number, b: number): number; function f(a: string | number, b: string | number) { return typeof a === 'number' && typeof b === 'number' ? a + b : `${a}${b}`; }",
      ],
    },
  ],
  ["type A<F> = F<string>;", { passFinished: ["F<string>;", "F; type X = A<Set<string>>;"] }],
  [
    "function f(a: { s?: string }): { s: string } { if (a.s) return a; throw 1; }",
    {
      predicate: [
        "a.s)",
        "has(a))",
        "function f",
        "function has(a: { s?: string }): a is { s: string } { return typeof a.s === 'string'; } function f",
      ],
    },
  ],
  [
    "function f<M extends { b: { x: 1 } } | { b: { y: 1 } }, K extends keyof M['b']>(m: M, k: K) { return m.b[k]; }",
    { indexOwner: ["return m.b[k]", "const b: M['b'] = m.b; return b[k]"] },
  ],
  [
    "function f<A, B, K extends keyof A>(b: B, k: K) { return b[k]; }",
    { intersectKey: ["k: K", "k: K & keyof B"] },
  ],
  [
    "function f<T>(a: T): NonNullable<T> { return a; }",
    { testMissing: ["return", "if (a == null) throw 1; return"], constrain: ["f<T>", "f<T extends {}>"] },
  ],
  [
    "declare function longest<T extends { length: number }>(a: T, b: T): T; longest(1, 2);",
    { meetConstraint: ["1, 2", "'a', 'bb'"], loosen: [" extends { length: number }", ""] },
  ],
  [
    "declare function lazy<T>(go: () => T): { of: T }; const tree = lazy(() => tree);",
    { annotateCircle: ["const tree", "interface Tree { of: Tree } const tree: Tree"] },
  ],
  [
    "function f<F extends () => unknown>(go: F): ReturnType<F> { return go(); }",
    { resultParameter: ["<F extends () => unknown>(go: F): ReturnType<F>", "<R>(go: () => R): R"] },
  ],
  [
    "function f<T>(a: T): a is string { return typeof a === 'string'; }",
    { intersectPredicate: ["is string", "is T & string"] },
  ],
  [
    "declare function f<T extends string>(a: T[], b: NoInfer<T>): void; f(['a'], 'b');",
    { writeArgument: ["f([", "f<'a' | 'b'>(["] },
  ],
  ["type D<K extends string> = { [key: K]: 1 };", { mappedType: ["key: K", "P in K"] }],
  ["interface A<T> { a: T } interface A<U> { b: U }", { sameParameters: ["<U> { b: U }", "<T> { b: T }"] }],
  [
    "function f<B extends new () => object>(b: B) { return class extends b {}; }",
    { anyArguments: ["new ()", "new (...args: any[])"] },
  ],
  [
    "declare function mix<T>(): new () => { v?: T }; class A<T> extends mix<T>() {}",
    {
      wrapFunction: [
        "class A<T> extends mix<T>() {}",
        "function makeA<T>() { return class extends mix<T>() {}; }",
      ],
    },
  ],
  ["type A<X = Y, Y = 1> = [X, Y];", { reorder: ["X = Y, Y = 1", "Y = 1, X = Y"] }],
  ["function g() {} type R = ReturnType<g>;", { typeofValue: ["<g>", "<typeof g>"] }],
  [
    "declare function f(a: 1, b: 1): void; const all = [1, 1]; f(...all);",
    { tupleType: ["[1, 1]", "[1, 1] as const"] },
  ],
  [
    "const r = [1, 2].reduce((all, n) => [...all, n], []);",
    { writeArgument: ["reduce", "reduce<number[]>"] },
  ],
  [
    "declare const a: (string | null)[]; const b: string[] = a.filter(Boolean);",
    { predicate: ["Boolean", "(x): x is string => x !== null"] },
  ],
  [
    "class M { static table = 'm'; id = 1 } function f<T extends M>(c: new () => T) { return c.table; }",
    { staticSide: ["new () => T", "(new () => T) & { table: string }"] },
  ],
  [
    "function f<T>(all: T[]): T { return all.pop(); }",
    {
      testMissing: [
        "return all.pop()",
        "const last = all.pop(); if (last === undefined) throw 1; return last",
      ],
      addToType: ["): T", "): T | undefined"],
    },
  ],
  ["function f<T>(make: () => T): T { return make; }", { call: ["make;", "make();"] }],
  [
    "async function f<T>(p: Promise<T>, use: (a: T) => void) { use(p); }",
    { await: ["use(p)", "use(await p)"] },
  ],
  [
    "declare function f<In, Out>(go: (a: In) => Out): Out; f<number, string>((a: string) => a.length);",
    { removeArguments: ["<number, string>", ""] },
  ],
  [
    "const by = { a: ['x'], b: ['y'] } as const; function f(k: 'a' | 'b', s: 'x' | 'y') { by[k].includes(s); }",
    { widerView: ["by[k].includes", "const all: readonly string[] = by[k]; all.includes"] },
  ],
  [
    "declare function open<B extends { v: V }, V>(b: B): V; open({ v: 'x' }).length;",
    {
      deriveParameter: ["<B extends { v: V }, V>(b: B)", "<V>(b: { v: V })"],
      writeAll: ["open({", "open<{ v: string }, string>({"],
    },
  ],
  [
    "declare function f<T extends { n: 1 }>(n: T['n']): T; f(1).m;",
    { writeArgument: ["f(1)", "f<{ n: 1; m: 2 }>(1)"] },
  ],
  [
    "const o = { n: 1, s: 'x' }; function f<K extends 'n' | 's'>(k: K) { if (k === 'n') o[k].toFixed(); }",
    { writeKey: ["o[k]", "o.n"] },
  ],
  [
    "type M = { n: number; s: string }; function f<K extends keyof M>(k: K, v: M[K]) { if (k === 'n') v.toFixed(); }",
    {
      oneUnion: [
        "<K extends keyof M>(k: K, v: M[K])",
        "({ k, v }: { k: 'n'; v: number } | { k: 's'; v: string })",
      ],
    },
  ],
  ["function f<T extends { a: 1 } | { b: 1 }>(x: T) { x.a; }", { narrowFirst: ["x.a", "if ('a' in x) x.a"] }],
  [
    "declare function id<T>(a: T): T; declare const r: ReturnType<typeof id>; r.size;",
    { instantiate: ["typeof id", "typeof id<Set<1>>"] },
  ],
  [
    "declare function wrap<P>(go: (p: P) => P): { (p: P): P; id: 1 }; function echo<E>(e: E) { return e; } const w = wrap(echo); w('a').length;",
    {
      keepGeneric: ["wrap(echo);", "<E>(e: E) => wrap<E>(echo)(e);"],
      castGeneric: ["wrap(echo)", "wrap(echo) as typeof echo"],
    },
  ],
  [
    "interface Reply<T = unknown> { body: T } function f(r: Reply) { r.body.size; }",
    { writeArgument: ["r: Reply", "r: Reply<Set<1>>"] },
  ],
  [
    "declare function box<T>(v: T): { v: T }; const b = box('on'); const c: { v: 'on' } = b;",
    { writeArgument: ["box('on')", "box<'on'>('on')"] },
  ],
  ["type Inner<T extends { a: object }> = T['a']['b'];", { intersectKey: ["['b']", "['b' & keyof T['a']]"] }],
  ["abstract class A { n = 1 } const c: new () => A = A;", { abstractNew: ["c: new", "c: abstract new"] }],
  [
    "declare function each(go: (n: number) => void): void; declare function say(s: string): void; each(say);",
    { wrapCall: ["each(say)", "each((n) => say(String(n)))"] },
  ],
  [
    "const all = ['a', 'b'] as const; declare const s: string; all.includes(s);",
    { widerView: ["all.includes", "const wide: readonly string[] = all; wide.includes"] },
  ],
  [
    "type Loop<T> = T extends unknown ? Loop<[T]> : never; type X = Loop<1>;",
    {
      countDepth: [
        "Loop<T> = T extends unknown ? Loop<[T]> : never",
        "Loop<T, D extends 1[] = []> = D['length'] extends 5 ? T : Loop<[T], [...D, 1]>",
      ],
    },
  ],
  [
    "function f<B extends new (...a: any[]) => object>(b: B) { return class<T> extends b { v?: T }; }",
    { moveToFunction: ["f<B", "f<T, B", "class<T>", "class"] },
  ],
  [
    "function f<I, B extends new (...a: any[]) => I>(b: B) { return class extends b {}; }",
    { objectBase: ["I, B", "B", "=> I", "=> object"] },
  ],
  [
    "function f(a: string): string; function f(a: number): number { return a; }",
    { widenImplementation: ["(a: number): number", "(a: string | number): string | number"] },
  ],
  ["new Promise((resolve) => resolve());", { typeResolve: ["Promise", "Promise<void>"] }],
  [
    "namespace N { const n = 1; export type Of<T> = T } const X = N.Of<1>;",
    { typeDeclaration: ["const X", "type X"] },
  ],
  [
    "const need = <T,>(a: T): void => { if (a == null) throw 1; }; function f(s?: string) { need(s); return s.length; }",
    {
      assertionFunction: [
        "const need = <T,>(a: T): void =>",
        "function need<T>(a: T): asserts a is NonNullable<T>",
      ],
    },
  ],
  [
    "const need = (a: unknown): asserts a => { if (!a) throw 1; }; function f(s?: string) { need(s); }",
    { declareFunction: ["const need = (a: unknown): asserts a =>", "function need(a: unknown): asserts a"] },
  ],
  [
    "type R = { ok: boolean; value?: string }; function f(r: R) { if (r.ok) r.value.trim(); }",
    { caseForEach: ["{ ok: boolean; value?: string }", "{ ok: true; value: string } | { ok: false }"] },
  ],
  [
    "async function all() { return [1]; } async function f() { for await (const n of all()) n; }",
    {
      awaitList: ["for await (const n of all())", "for (const n of await all())"],
      asyncGenerator: ["function all() { return [1]; }", "function* all() { yield 1; }"],
    },
  ],
  [
    "const by: Record<string, string | number> = { a: 'x' }; by.a.trim();",
    {
      satisfies: [
        ": Record<string, string | number> = { a: 'x' }",
        " = { a: 'x' } satisfies Record<string, string | number>",
      ],
    },
  ],
];

/** These say outright that they use the hatch. */
const NEEDS = {
  castGeneric: "assertion",
  castInside: "assertion",
  castKeys: "assertion",
  constructorParameter: "any",
  anyArguments: "any",
  moveToFunction: "any",
  objectBase: "any",
};

async function adviceOn(code) {
  const compilation = await compileAlone(code);
  const { kind, ways } = reasonFor(refusalOf(compilation, compilerErrors(compilation).all[0]));
  return { kind, given: ways.filter((way) => way?.[1]).map(([advice]) => advice) };
}

test.each(
  FOLLOWED.flatMap(([code, ways]) => Object.entries(ways).map(([advice, swaps]) => [advice, code, swaps])),
)("following %s mends %j", async (advice, code, swaps) => {
  expect((await adviceOn(code)).given).toContain(advice);
  let followed = code;
  for (let at = 0; at < swaps.length; at += 2) {
    expect(followed).toContain(swaps[at]);
    followed = followed.replace(swaps[at], () => swaps[at + 1]);
  }
  const compilation = await compileAlone(followed);
  const errors = compilerErrors(compilation);
  expect(errors.all.map(({ messageText }) => messageText)).toEqual([]);
  expect(findHatches(compilation, ["ambient", NEEDS[advice] ?? "overload"], errors)).toEqual([]);
});

test("each piece of advice is followed, for every kind of reason that gives it", async () => {
  const followed = new Set();
  for (const [code, ways] of FOLLOWED) {
    const { kind } = await adviceOn(code);
    for (const advice of Object.keys(ways)) followed.add(`${kind} ${advice}`).add(advice);
  }
  const given = new Set(Object.keys(ADVICE));
  for (const [code] of REASONS) {
    const reason = await adviceOn(code);
    for (const advice of reason.given) given.add(`${reason.kind} ${advice}`);
  }
  expect([...given].filter((each) => !followed.has(each))).toEqual([]);
});
