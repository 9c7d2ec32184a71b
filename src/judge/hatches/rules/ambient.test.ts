import { testRule } from "../../../testing/rule-tables";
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
  },
  invalid: {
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
