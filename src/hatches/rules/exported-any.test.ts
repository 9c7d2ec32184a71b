import { testRule } from "../../testing/rule-tables";
import { exportedAny } from "./exported-any";

testRule(exportedAny, {
  valid: {
    "kept private":
      "export class Log { private seen = new Map(); has(key: string): boolean { return this.seen.has(key); } }",
    "a pattern with a name":
      "export type Callable = (...all: any[]) => any; export const same = <F extends Callable>(run: F): F => run;",
    "a mapped type of a constraint's tuple":
      "export type Mutable<T extends readonly any[]> = { -readonly [K in keyof T]: T[K] };",
    "the promises of a constraint's tuple":
      "export const all = <P extends Promise<any>[]>(p: P) => Promise.all(p);",
    "a constraint's elements as keys":
      "export type TupleToObject<T extends readonly any[]> = { [P in T[number]]: P };",
    "a pattern with a name that a parameter has too":
      "export type AnyFn = (...a: any[]) => any; export const arity = (f: AnyFn): number => f.length; export const same = <F extends AnyFn>(f: F, ...a: Parameters<F>): ReturnType<F> => f(...a);",
  },
  invalid: {
    "an inferred result": "export const read = (text: string) => JSON.parse(text);",
    "a public field": "export class Log { seen = new Map(); }",
    "a type that is worked out": "export type Parsed = ReturnType<typeof JSON.parse>;",
  },
});
