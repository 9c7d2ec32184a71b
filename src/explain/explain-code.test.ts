import { expect, test } from "vitest";
import { compilerErrors } from "../compiler/compilation";
import { compileAlone } from "../testing/loose-code";
import { explainCode } from "./explain-code";

test("imports that cannot be found are explained once, and the code's own error stays", async () => {
  const code = `import { each } from "lists";
import { Base } from "./base";
import { readFileSync } from "node:fs";
each((one) => one, (other) => other);
class Mine extends Base { go() { return this.inherited; } }
const n: number = "";`;
  const { diagnostics } = explainCode(await compileAlone(code));
  expect(diagnostics.map(({ code }) => code)).toEqual([2307, 2322]);
  expect(diagnostics[0].explanation.plain).toMatch(
    /`lists`, `.\/base`, `node:fs` cannot be imported.*3 errors/,
  );
});

const IMPORT = 'import { lib, Base, type Handler } from "missing"; import * as all from "missing";\n';

async function codesOf(code) {
  const compilation = await compileAlone(IMPORT + code);
  const own = (diagnostics) => diagnostics.map((each) => each.code).filter((each) => each !== 2307);
  return { found: own(compilerErrors(compilation).all), shown: own(explainCode(compilation).diagnostics) };
}

test.each([
  "lib((one) => one, (...rest) => rest, ({ a }) => a);",
  "const app = all.make(); app.get('/', { on: { done(result) {} } });",
  "for (const row of lib.rows) row.each((cell) => cell);",
  "lib((outer) => outer.map((inner) => inner));",
  "const handle: Handler = (event) => event;",
  "function on(handle: Handler) {} on((event) => event);",
  "function make(): Handler { return (event) => event; }",
  "const { use } = lib; use((store) => store.get<string>());",
  "const sizes = { s: 1 }; sizes[lib.size];",
  "Object.values(lib).map((value) => value.name);",
  "class A extends Base {} class B extends A { override go() { this.inherited; } } new B().other;",
  "class A extends Base {} new A(1);",
  "interface Mine extends Handler {} declare const mine: Mine; mine.inherited;",
])("the errors in %s follow from the import", async (code) => {
  const { found, shown } = await codesOf(code);
  expect(found).not.toEqual([]);
  expect(shown).toEqual([]);
});

test.each([
  "(u: unknown) => u.name;",
  "lib((u: unknown) => u.name);",
  "const u: unknown = lib(); u.name;",
  "try { lib(); } catch (error) { error.message; }",
  "function plain(x) { return lib(x); }",
  "lib(() => { const inner = (x) => x; });",
  "declare function loose(f: any): Handler; loose((x) => x);",
  "const sizes = { s: 1 }; declare const key: string; lib(sizes[key]);",
  "declare const loose: any; loose<string>(lib);",
  "class A extends Base {} class Own { override go() {} } new Own().nope; new Own(1); 'a'.nope;",
  "class A extends Base { go(a: number) {} } new A().go();",
])("the errors in %s are the code's own", async (code) => {
  const { found, shown } = await codesOf(code);
  expect(found).not.toEqual([]);
  expect(shown).toEqual(found);
});

test.each([
  [
    "function f(a: string): string; function f(a: number): number; function f(a: string | number) { return a; }",
    [],
  ],
  [
    "function f(a: 1): string; function f(a: 2): 2; function f(a: 1 | 2): string | 2 { return a === 1 ? '' : a; }",
    [],
  ],
  [
    "function f<T>(a: T[]): T; function f(a: string): string; function f(a: unknown[] | string) { return a[0]; }",
    [],
  ],
  [
    "function f<T extends boolean>(a: T): T extends true ? 1 : 0; function f(a: boolean) { return a ? 1 : 0; }",
    [],
  ],
  [
    "function f(a: 1): Promise<1>; function f(a: 2): Promise<2>; async function f(a: 1 | 2) { return a; }",
    [],
  ],
  ["function f(): void; function f(a: 1): 1; function f(a?: 1) { if (a) return a; }", []],
  ["class A { constructor(a: 1); constructor(a: 2); constructor(a: 1 | 2) {} }", []],
  ["function f<T>(a: unknown): T; function f(a: unknown) { return a; }", [1]],
  [
    "function f(a: 1): string;\nfunction f(a: 2): number; function f(a: 1 | 2): string | number { return ''; }",
    [2],
  ],
])("in %s, the overloads on the lines %j get advice", async (code, lines) => {
  const { diagnostics, hatches } = explainCode(await compileAlone(code));
  expect(diagnostics).toEqual([]);
  expect(hatches.map(({ place }) => place.line)).toEqual(lines);
});

test("an error in loose code speaks of no checks", async () => {
  const code = "namespace N { export type Shape = 1 } let x: N.Shap;";
  const [{ explanation }] = explainCode(await compileAlone(code)).diagnostics;
  expect(explanation.plain).toBe("`N` has nothing called `Shap`, but it has `Shape`.");
});

test.each([
  ["function invoice() { const pence: number = ''; }", "invoice"],
  ["const label = () => { const { at }: { at: 1 } = { at: 2 }; };", "label"],
  ["class Shelf { constructor() { const size: 1 = 2; } }", "Shelf.constructor"],
  ["class Labels { [key: boolean]: string }", "Labels"],
])("an error in %s is said to be in %s", async (code, within) => {
  expect(explainCode(await compileAlone(code)).diagnostics[0].within).toBe(within);
});
