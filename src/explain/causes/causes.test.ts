import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { REASONS } from "../../testing/known-reasons";

async function explanationOf(attempt) {
  return (await judge.judge(puzzleWith(""), `${attempt}\nexport {};`)).diagnostics[0].explanation;
}

test.each(REASONS)("the reason for %j", async (attempt, words) => {
  const { insight } = await explanationOf(attempt);
  expect(insight?.why).toContain(words);
  expect(insight.why.split(" ").length).toBeLessThanOrEqual(50);
});

test.each([
  "const n: number = 'x';",
  "const [a] = Promise.resolve([1]);",
  "for (const a of { a: 1 }) a;",
  "type K = keyof string[]; declare const k: 'length' | 'size'; const n: number = k;",
  "function f<T extends number>(): T { return 'x'; }",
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
  "declare function g<U>(all: U[]): void; function f<T extends { id: 1 }>(a: T) { g(a); }",
  "class L { n = 0; copy(): this { return 'x'; } }",
  "declare const a: readonly string[]; const b: number[] = a;",
  "function f<T extends { n: number }>(): Partial<T> { return { n: 'x' }; }",
  "function f<K extends string>(k: K): Record<K, number> { return { [k]: 'x' }; }",
  "function f<T extends boolean>(a: T): T extends true ? 1 : 2 { return a ? 'x' : 'y'; }",
  "function f<T>(a: T): T extends string ? 1 : 2 { return 'x'; }",
  "function f<T>(a: T extends string ? 1 : 2): string { return a; }",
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
  "declare function mk<P extends { n: number }>(): P; const a = mk(); const b: string = a;",
  "function f<T extends Record<string, string>, K extends keyof T>(a: T, k: K): number { return a[k]; }",
  "function f<T extends { name: string }>(): Partial<T> { return { nmae: 'x' }; }",
  "declare function g(a: string): 1; declare function g(a: 0): 1; [true].reduce((all, n) => (g(n), all), []);",
  "function f(a: { s: string }): { s: 'x' } { if (a.s === 'y') return a; throw 1; }",
  "let m = 'get'; m = 'other'; const p: 'get' | 'put' = m;",
  "let n = 1; n++; const p: 1 | 2 = n;",
  "const a = ['x', 1]; a.push(2); const b: [string, number] = a;",
  "declare const a: (string | null)[]; const b: number[] = a.filter(Boolean);",
  "const m = new Map([['a', 1], ['b']]);",
  "class M { id = 1 } function f<T extends M>(c: new () => T) { return c.id; }",
  "function log(a: unknown) { if (!a) console.log(1); } function f(s?: string) { log(s); s.trim(); }",
  "function need(a: unknown) { if (a === null) throw 1; } function f(s?: string) { need(s); s.trim(); }",
  "function need(a: unknown, b: unknown) { if (!b) throw a; } function f(s?: string) { need(s, 1); s.trim(); }",
  "async function need(a: unknown) { if (!a) throw 1; } function f(s?: string) { need(s); s.trim(); }",
  "function need(a: unknown) { if (!a) throw 1; } function f(s?: string) { s.trim(); need(s); }",
  "function f(u: { admin: boolean; name?: string }) { if (u.admin) console.log(1); u.name.trim(); }",
  "function f(u: { age: number; name?: string }) { if (u.age) u.name.trim(); }",
  "function any<T>(a: T): boolean { return a !== 0; } ['x', null].filter(any).map((x) => x.length);",
  "type Id = number & { kind: 'id' }; const id: Id = 'x';",
  "declare const r: Record<string, number>; const p: { x: string } = r;",
  "const u: { a: 1 } & { b: 1 } = { a: 1 };",
  "async function f() { for await (const n of Promise.resolve(1)) n; }",
  "declare const r: Record<string, any>; const all: string[] = r;",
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
  "function f(a: { s?: string }): { s: string } { if (!a.s) return a; throw 1; }",
  "function f(a: { s?: string }): { s: string } { if (a.s) throw 1; return a; }",
  "function f(a: { s?: string }): { s: string } { if (a.s) console.log(1); return a; }",
  "declare const a: (string | null)[]; const b: string[] = a.filter((x) => x !== 'a');",
  "declare const a: (string | null)[]; const b: string[] = a.filter((x) => !x);",
])("a test that leaves the value missing is not blamed: %j", async (attempt) => {
  expect((await explanationOf(attempt)).insight.kind).toBe("may-be-missing");
});

test.each([
  ["declare function f<T>(): T;\nconst r = f();\nr.size;", "`T` became `unknown` at `f`.", 2, true],
  [
    "declare function use<S>(a: S): (a: S) => void;\nconst set = use([]);\nset([1]);",
    "`S` became `never[]` at `use`.",
    2,
    true,
  ],
  [
    "interface Reply<T = unknown> { body: T }\ndeclare const r: Reply;\nr.body.size;",
    "`T` became `unknown` at `Reply`.",
    2,
    false,
  ],
  [
    "const o = {\nm: 'get' };\nconst p: { m: 'get' | 'put' } = o;",
    "`'get'` became `string` in `o`.",
    2,
    false,
  ],
])("the origin in %j", async (attempt, text, line, isCall) => {
  expect((await explanationOf(attempt)).origin).toMatchObject({ text, place: { line }, isCall });
});

test.each([
  "const by: Record<string, string | number> = { a: 1 }; by.a.trim();",
  "const by: Record<string, string | number> = { a: 'x' }; by.a = 1; by.b = 2; export const f = () => by.a.trim();",
])("a declared type is not blamed where the value may really lack the member: %j", async (attempt) => {
  expect((await explanationOf(attempt)).insight.kind).toBe("some-cases-only");
});

test("a branded type is wanted as a whole, unless the value has another brand", async () => {
  const wantedOf = async (type) =>
    (await explanationOf(`type Id = string & { of: "id" }; declare const s: ${type}; const id: Id = s;`))
      .misfit.wanted;
  expect([await wantedOf("string"), await wantedOf('string & { of: "url" }')]).toEqual(["Id", '"id"']);
});

test("a literal is not blamed for what a plain function is declared to return", async () => {
  const { origin } = await explanationOf(
    "const shop = { name: 'a' }; declare function pick(o: object): string;\nconst name: 'a' = pick(shop);",
  );
  expect(origin).toBeUndefined();
});

test("a default that only happens to be the type at fault is not blamed", async () => {
  const { origin } = await explanationOf(
    "interface Ctl<V = object> { set: (v: V) => void }\ndeclare function use<V, Out = V>(o: { map?: () => Out }): Ctl<V>;\nconst c: Ctl = use<{ a: 1 }>({});",
  );
  expect(origin.text).toBe("`V` became `object` at `Ctl`.");
});

test.each([
  ["declare const a: readonly number[]; [[1]].push(a);", "`readonly` on the type"],
  ["const m = new WeakMap<string, 1>();", "Loosen"],
  ["import { Box } from './library'; let b: Box;", "a default"],
])("nobody is told to change a library: %j", async (attempt, words) => {
  const puzzle = { ...puzzleWith(""), library: "export interface Box<T> { v: T }" };
  const { waysOut } = (await judge.judge(puzzle, `${attempt}\nexport {};`)).diagnostics[0].explanation
    .insight;
  expect(waysOut).toHaveLength(1);
  expect(waysOut[0]).not.toContain(words);
});

test("a constraint that is itself an error is not reasoned from", async () => {
  const attempt = "function f<T extends Missing>(): T { return { x: 1 }; }\nexport {};";
  const { diagnostics } = await judge.judge(puzzleWith(""), attempt);
  expect(diagnostics.map(({ explanation }) => explanation.insight)).toEqual([undefined, undefined]);
});
