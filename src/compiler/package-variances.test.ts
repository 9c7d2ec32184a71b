import { expect, test } from "vitest";
import { nodeHost } from "../worker/node-host";
import { compilerErrors } from "./compilation";
import { hookedChecker } from "./hooked-checker";
import { MemoryHost } from "./memory-host";
import { compilerOptionsOf } from "./options";

const packages = {
  "node_modules/box/index.d.ts": `
    export interface Lid<T> { value: T }
    export interface Box<T> extends Iterable<string> { lid: Lid<T> }`,
};
const USE = 'import type { Box } from "box"; export const widen = (box: Box<1>): Box<number> => box;';
const host = await MemoryHost.open(compilerOptionsOf({}), nodeHost.readLib, { packages });

function compile(code) {
  const compilation = host.compile({ texts: { "a.ts": code }, subject: "a.ts" });
  return { ...compilation, codes: compilerErrors(compilation).all.map((error) => error.code) };
}

test("a later checker is spared the work, and agrees", () => {
  const [first, second] = [compile(USE), compile(`${USE} // edited`)];
  expect([first.codes, second.codes]).toEqual([[], []]);
  expect(second.checker.getTypeCount()).toBeLessThan(first.checker.getTypeCount());
  expect(second.checker.hasMetAny()).toBe(first.checker.hasMetAny());
  expect(compile(USE.replace("Box<number>", "Box<2>")).codes).toEqual([2322]);
});

test.each([
  'declare module "box" { interface Lid<T> { put: (value: T) => void } }',
  'declare module "box" { interface Box<T> { put: (value: T) => void } }',
])("code that adds to a package neither uses nor changes what is known: %s", (addition) => {
  expect(compile(USE).codes).toEqual([]);
  expect(compile(`${USE} ${addition}`).codes).toEqual([2322]);
  expect(compile(USE).codes).toEqual([]);
});

test("a checker with hooks does not change what is known", () => {
  const { program, subject } = host.compile({ texts: { "a.ts": `${USE} // hooked` }, subject: "a.ts" });
  hookedChecker(program, { isAssignable: () => true }).getDiagnostics(subject);
  expect(compile(USE.replace("Box<number>", "Box<2>")).codes).toEqual([2322]);
});
