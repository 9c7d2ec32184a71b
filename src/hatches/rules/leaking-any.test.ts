import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { amongCollections } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { leakingAny } from "./leaking-any";

testRule(leakingAny, {
  within: amongCollections,
  valid: {
    "what a constraint's constructor makes":
      "const make = <C extends new (...all: any[]) => any>(Kind: C, ...all: ConstructorParameters<C>): InstanceType<C> => new Kind(...all); return make(Cache<string, T>, new Map<string, T>()).all.size;",
    "a replacer's groups and offset":
      "return 'a'.replace(/(a)/, (_, one) => one.trim()).replace(/(a)/, (_, one: string, at: number) => one + at);",
    "`yield*` of a generator":
      "function* walk(at: Trie<T>): Generator<T> { if (at.value) yield at.value; for (const child of at.next.values()) yield* walk(child); } return walk;",
    "`yield*` of a class's own kind":
      "class Tree { left?: Tree; *[Symbol.iterator](): Generator<T> { if (this.left) yield* this.left; yield item; } } return Tree;",
    "a bare map in a default that is then stored":
      "const child = trie.next.get('a') ?? { next: new Map() }; trie.next.set('a', child); trie = child;",
    "a bare map that is filled with what fits":
      "const row = rows.get('a') ?? new Map(); if (!row.has('b')) row.set('b', item); rows.set('a', row);",
    "a bare map given to a generic constructor": "return (): Cache<string, T> => new Cache(new Map());",
    "a bare map given to a generic helper":
      "const ok = <V>(value: V, note: string) => ({ value, note }); return (): { value: Map<string, T> } => ok(new Map(), 'new');",
    "a bare map in a promise, from an async function":
      "return async (): Promise<Map<string, T>> => Promise.resolve(new Map());",
    "a promise of it as a promise of unknown":
      "return async (): Promise<unknown> => later.then(String).then(JSON.parse);",
    "a bare map as a promise's fallback":
      "return (rest: Promise<Map<string, T>>): Promise<Map<string, T>> => rest.catch(() => new Map());",
    "a rejection handed to a helper that takes anything":
      "const failed = <E>(error: E) => ({ error }); return (done: Promise<void>): Promise<void | { error: unknown }> => done.catch(failed);",
    "a rejection handed to `reject`, or to a `resolve` of nothing":
      "await new Promise<void>((resolve, reject) => { later.catch(reject); later.catch(resolve); });",
    "an async `yield*` of typed things":
      "return async function* (pages: AsyncIterable<T>, more: AsyncGenerator<T>): AsyncGenerator<T> { yield* items; yield* pages; yield* more; yield* new Set(items); };",
    "joined to a string":
      "let log = ''; await later.catch((error) => { log += error; throw new Error('Failed: ' + error + '.'); }); return log;",
    "given for a parameter with nothing to meet":
      "const show = <V>(label: string, value: V): string => `${label}: ${value}`; return show('Read', JSON.parse('1'));",
    "an element of a narrowed array, given for a constrained parameter":
      "const call = <D extends Dog>(dog: D): string => dog.bark(); return (all: readonly Dog[] | string) => (Array.isArray(all) ? call(all[0]) : all.length);",
    "a value that was tested, passed on as an object":
      "const seen = new Set<object>(); const freeze = <O extends object>(one: O): void => { for (const part of Object.values(one)) if (typeof part === 'object' && part) { seen.add(part); freeze(part); } }; return freeze;",
    "a prototype as a key":
      "return (names: Map<object, string>, Kind: new () => T) => names.get(Kind.prototype);",
    "an iterable that is an array":
      "return (all: Iterable<T>): T[] => (Array.isArray(all) ? all.slice() : [...all]);",
    "an array or a set":
      "return (all: readonly T[] | Set<T>): readonly T[] => (Array.isArray(all) ? all : [...all]);",
    "an iterable that is a set":
      "return (all: Iterable<T>): Set<T> => (all instanceof Set ? all : new Set(all));",
    "a read-only map that is a map":
      "return (all: ReadonlyMap<string, T>): Map<string, T> => (all instanceof Map ? all : new Map(all));",
    "a thenable that is a promise":
      "return async (one: PromiseLike<T>): Promise<T> => (one instanceof Promise ? one : Promise.resolve(one));",
    "a bare map from an arrow's expression":
      "const all: Map<string, T>[] = Array.from({ length: 3 }, () => new Map()); return all;",
    "a bare map from an arrow's block":
      "const all: Map<string, T>[] = Array.from({ length: 3 }, () => { return new Map(); }); return all;",
    "`findIndex` on a narrowed array":
      "return (all: readonly Dog[] | string) => (Array.isArray(all) ? all.findIndex((dog) => dog.bark()) : 0);",
    "`findLastIndex` on a narrowed array":
      "return (all: readonly Dog[] | string) => (Array.isArray(all) ? all.findLastIndex((dog) => dog.bark()) : 0);",
    "a bare map, frozen":
      "const state: { seen: Map<string, T> } = Object.freeze({ seen: new Map() }); return state;",
    "a bare map, sealed":
      "const state: { seen: Map<string, T> } = Object.seal({ seen: new Map() }); return state;",
    "a bare map that is only asked":
      "const state = { seen: new Map() }; state.seen.set(item, true); return state.seen.has(item);",
    "a constraint's `any`, deep down, at its own type":
      "return <B extends { lid: { tag: any } }>(box: B, use: (tag: B['lid']['tag']) => void) => use(box.lid.tag);",
    "a constraint's result, through a constant":
      "const boxed = <F extends (...all: any[]) => any>(run: F, ...all: Parameters<F>): { out: ReturnType<F> } => { const out = run(...all); return { out }; }; return boxed((n: number) => n, 1).out + 1;",
    "a parsed value that is narrowed":
      "const value = JSON.parse('1'); return typeof value === 'number' ? value + 1 : 0;",
    "what a constraint's promise holds":
      "return async <F extends (...a: any[]) => Promise<any>>(fn: F, ...a: Parameters<F>): Promise<Awaited<ReturnType<F>>> => { const r = await fn(...a); return r; };",
    "a constraint's promise, handed on":
      "return async <F extends (...a: any[]) => Promise<any>>(fn: F, ...a: Parameters<F>): Promise<Awaited<ReturnType<F>>> => fn(...a);",
    "the result of one of a constraint's methods":
      "return <M extends Record<string, (...a: any[]) => any>, K extends keyof M>(m: M, k: K, ...a: Parameters<M[K]>): ReturnType<M[K]> => m[k](...a);",
    "a constraint's `any`, through several constants":
      "return <B extends { a: { b: { c: { d: any } } } }>(b: B): B['a']['b']['c']['d'] => { const a = b.a; const { c } = a.b; const d = c.d; return d; };",
    "what one of a table's parsers makes":
      "interface P<T> { parse(s: string): T } type Out<X> = X extends P<infer T> ? T : never; return <S extends Record<string, P<any>>, K extends keyof S>(s: S, k: K): Out<S[K]> => s[k].parse('');",
    "a constraint's elements that change places":
      "return <A extends any[]>(a: A): void => { const t = a[0]; a[0] = a[1]; a[1] = t; };",
  },
  invalid: {
    "any arguments for `...args: any`":
      "return <F extends (...a: any) => any>(fn: F) => (...a: unknown[]): ReturnType<F> => fn(...a);",
    "every value of a table as the one under `K`":
      "return <T extends Record<string, any>, K extends keyof T>(o: T, k: K): T[K][] => Object.values(o);",
    "a constraint's `any` at a narrower type":
      "return <B extends { tag: any }, V extends B['tag']>(b: B): V => b.tag;",
    "a constraint's pair, the wrong way round":
      "return <P extends [any, any]>(p: P): [P[1], P[0]] => [p[0], p[1]];",
    "one of a constraint's `any`s for another": "return <B extends { a: any; b: any }>(x: B): B['a'] => x.b;",
    "the result of another function with the same constraint":
      "type Fn = (...a: any[]) => any; return <F extends Fn, G extends Fn>(fn: F, ...a: Parameters<F>): ReturnType<G> => fn(...a);",
    "the property of another object with the same constraint":
      "interface Box<T> { value: T } return <B extends Box<any>, C extends Box<any>>(x: B): C['value'] => x.value;",
    "the property under another key": "return <O extends Record<string, any>>(o: O): O['a'] => o.b;",
    "a list of a constraint's results, filled with something else":
      "return <F extends (...a: any[]) => any>(fn: F, ...a: Parameters<F>): ReturnType<F> => { const r = [fn(...a)]; r.push('x'); return r[1]; };",
    "an argument of the body's choice for a constraint's function":
      "return <F extends (...all: any[]) => void>(run: F) => run('a');",
    "a constraint's `any`, overwritten": "return <B extends { tag: any }>(box: B) => { box.tag = null; };",
    "a replacer's group, as a `T`": "'a'.replace(/(a)/, (_, one: T) => String(items.push(one)));",
    "a promise of it, returned from an async function":
      "return async (): Promise<T> => later.then(JSON.stringify).then(JSON.parse);",
    "a rejection's reason, returned from one":
      "return async (): Promise<T> => Promise.reject(other).catch((reason) => reason);",
    "a promise of it as a PromiseLike": "const like: PromiseLike<T> = later.then(Object); return like;",
    "given for a constrained parameter":
      "const same = <D extends Dog>(dog: D): Dog => dog; return same(Object(other));",
    "given for a parameter that another bounds":
      "const same = <U extends T>(one: U): T => one; return same(Object(other));",
    "given to a generic constructor":
      "class Lead<D extends Dog> { constructor(dog: D) { dog.bark(); } } new Lead(Object(other));",
    "the result of a `yield*`":
      "function* inner(): Generator<T> { return other; } return function* (): Generator<T> { const last: T = yield* inner(); yield last; };",
    "what a `yield*` yields":
      "return function* (): Generator<T> { yield* Object.values(Object(other)).map(Object); };",
    "a bare map that is filled with something else":
      "const row = rows.get('a') ?? new Map(); row.set('b', other); rows.set('a', row);",
    "a bare map that is filled through a chain":
      "const row = new Map(); row.set('a', item).set('b', other); rows.set('a', row);",
    "a bare map that is filled under another name":
      "const row = new Map(); const alias = row; alias.set('b', other); rows.set('a', row);",
    "a bare map under two types":
      "const row = new Map(); const open: Map<string, unknown> = row; open.set('b', other); rows.set('a', row);",
    "a bare map that is filled inside an object":
      "const child = { next: new Map() }; child.next.set('a', other); trie.next.set('a', child);",
    "a bare map that a helper fills":
      "const put = <V>(all: Map<string, V>, one: V) => all.set('a', one); rows.set('a', put(new Map(), other));",
    "what a library call makes of a bare map": "const dog: Dog = Object(new Map()); return dog;",
    "a set of what was unknown": "return (): Set<T> => (other instanceof Set ? other : new Set());",
    "a set of something else":
      "return (all: Iterable<Dog>): Set<T> => (all instanceof Set ? all : new Set());",
    "an array of something else": "return (all: Iterable<Dog>): T[] => (Array.isArray(all) ? all : []);",
    "passed off as an object, untested":
      "const value = JSON.parse('1'); const one: object = value; return one;",
    "what an async `yield*` yields":
      "return async function* (): AsyncGenerator<T> { if (Array.isArray(other)) yield* other; };",
    "a rejection handed to `resolve`":
      "return new Promise<T>((resolve) => void Promise.reject(other).catch(resolve));",
    "a rejection handed to a constrained helper":
      "const call = <D extends Dog>(dog: D) => dog.bark(); await later.catch(call);",
    "a bare map as the fallback of a promise of it":
      "return (): Promise<Map<string, T>> => later.then(Object).catch(() => new Map());",
    "added to a number": "const sum: number = 1 + Object(other); return sum;",
    "a member that a mixin takes from its constraint":
      "return <B extends new (...args: any[]) => any>(Base: B) => class extends Base { dog(): Dog { return this.pet; } };",
    "a parameter that `satisfies` leaves open":
      "return { cast: (one): T => one } satisfies Record<string, (one: any) => unknown>;",
    "a constraint's `any` at another type": "return <B extends { tag: any }>(box: B): T => box.tag;",
  },
});

test("the remedy for a bare map is to give it type arguments", async () => {
  const body = "const row = new Map(); row.set('b', other); rows.set('a', row);";
  const { hatches } = await judge.judge(puzzleWith(""), amongCollections(body));
  expect(hatches[0].message).toContain("as in `new Map<string, T>()`");
});

test.each([
  ["for (const [, value] of Object.entries(object)) take(value);", "Object.entries"],
  ["Object.entries(object).filter(([key]) => key).forEach((pair) => take(pair[1]));", "Object.entries"],
  ["const all = Object.values(object); take(all[0]);", "Object.values"],
  ["const data = JSON.parse('{}'); take(data.name);", "JSON.parse"],
  ["take(JSON.parse('1'));", undefined],
  ["JSON.parse('1'); Promise.reject().catch((reason) => take(reason));", undefined],
])("the message names the call that an unwritten `any` comes from: %s", async (body, origin) => {
  const code = `export function f(object: object, take: (text: string) => void) { ${body} }`;
  const { hatches } = await judge.judge(puzzleWith(""), code);
  expect(hatches.map(({ message }) => /comes from `(.*?)`/.exec(message)?.[1])).toEqual([origin]);
});

test("an attempt that is no module may use any name for its own types", async () => {
  const code =
    "interface Simple { n: 1 }\ntype Open = 1;\ntype Holes = 2;\nconst parsed: unknown = JSON.parse('1');";
  expect((await judge.judge(puzzleWith(""), code)).hatches).toEqual([]);
});
