import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { testRule } from "../../testing/rule-tables";
import { ambient } from "./ambient";

testRule(ambient, {
  valid: {
    "a brand": "declare const brand: unique symbol; export type Id = string & { [brand]: 1 };",
    "a phantom field": "export class Key<T> { declare private readonly type: (value: T) => T; }",
    "a phantom field under a symbol":
      "declare const brand: unique symbol; export class Key<T> { declare readonly [brand]: T; }",
    "a field that narrows an inherited one":
      "class A { v: unknown = 1; } export class B extends A { declare v: number; n(): number { return this.v; } }",
    "a phantom field whose name another type has":
      "export class Id<T> { declare readonly type: T; } export const t = (e: { type: string }) => e.type;",
    "a phantom field whose name is a text":
      "export class Id<T> { declare readonly type: T; } export const t = (e: { kind: string }) => e.kind === 'type';",
    "a phantom field that only types look at":
      "export class Id<T> { declare readonly _type: T; constructor(readonly value: string) {} } export type Of<I extends Id<unknown>> = I['_type'];",
    "an optional field":
      "export class Id<T> { declare readonly type?: T; get(): T | undefined { return this.type; } }",
    "a type": "export declare type A = 1; export declare interface B { a: 1 }",
    "a phantom field whose key picks from another object":
      "export class Col<T> { declare readonly type: T; constructor(readonly name: string) {} } const by = <O, K extends keyof O>(o: O[], k: K) => o.map((x) => x[k]); export const n = by([{ type: 'a' }], 'type');",
    "a field that the constructor sets":
      "export class Box<T> { declare value: T; constructor(value: T) { this.value = value; } get(): T { return this.value; } }",
    "a phantom field whose name a guard looks for":
      "export class Id<T> { declare type: T; } export const has = (x: object) => 'type' in x && typeof x.type === 'string';",
  },
  invalid: {
    "a field that is declared again in a subclass":
      "class Id<T> { declare t: T; } class S<T> extends Id<T> { declare t: T; } export const get = <T>(): T => new S<T>().t;",
    "a field that is read through a `Record`":
      "class Id<T> { declare t: T; } export const get = <T>(x: unknown): T => { const p: Record<'t', T> = Object.assign(new Id<T>(), { t: x }); return p.t; };",
    "a field whose key is in a list":
      "class Id<T> { declare t: T; } const first = <O>(o: O, ks: (keyof O)[]) => o[ks[0]]; export const get = <T>(): T => first(new Id<T>(), ['t']);",
    "a field that is read through another type":
      "export class Id<T> { declare t: T; } export const get = <T>(): T => { const b: { t: T } = new Id<T>(); return b.t; };",
    "a field that an assignment takes apart":
      "export class Id<T> { declare t: T; } export const get = <T>(): T => { let u: T; ({ t: u } = new Id<T>()); return u; };",
    "a field that a helper picks":
      "export class Id<T> { declare t: T; } const pick = <O, K extends keyof O>(o: O, k: K) => o[k]; export const get = <T>(): T => pick(new Id<T>(), 't');",
    "a field that is read under any key":
      "export class Id<T> { declare t: T; } export const get = <T>(k: keyof Id<T>): T => new Id<T>()[k];",
    "a field that is read under a symbol":
      "const s = Symbol(); export class Id<T> { declare [s]: T; } const r: typeof s = s; export const get = <T>(): T => new Id<T>()[r];",
    "a static field": "class Id { declare static t: number; } export const get = (): number => Id.t;",
    "a value": "declare const made: number; export const n = made;",
    "a field that is read": "export class Box<T> { declare value: T; get(): T { return this.value; } }",
    "a field that is read by its key":
      "class Box<T> { declare value: T; } export const get = <T>(box: Box<T>): T => box['value'];",
    "a field that is destructured":
      "class Box<T> { declare value: T; } export const get = <T>({ value }: Box<T>): T => value;",
    "an interface that merges into a class": "export class Box {} export interface Box { size: number }",
  },
});

test("a field that only the checks read is a hatch, and the message says where", async () => {
  const puzzle = puzzleWith('import { Box } from "./puzzle";\ntypeTest("reads", () => void new Box().size);');
  const { hatches } = await judge.judge(puzzle, "export class Box { declare size: number }");
  expect(hatches).toMatchObject([{ message: expect.stringContaining("line 3 of `checks.ts` reads it") }]);
});
