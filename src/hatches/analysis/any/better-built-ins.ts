import type ts from "typescript";
import { extraFile } from "../../../compiler/hooked-checker";

/** A replacer is given the groups, and then the offset and the whole text. */
const REPLACER_RESTS = [
  "string[]",
  "[number, string]",
  "[string, number, string]",
  "[string, string, number, string]",
];

/**
 * Where the standard library says `any` and something better is known. These overloads come before its own, and only
 * the check without `any` sees them. As a context, `$Open` makes a `Map<unknown, unknown>` of a bare `new Map()` at any depth.
 */
const TEXT = `
type $Open = Map<unknown, unknown> & { [key: string]: $Open };
type $Simple = string | number | bigint | boolean | symbol | null | undefined;
type $Falsy = false | 0 | "" | null | undefined;
type $AnyFunction = (...args: never[]) => unknown;
type $Holes<T> = { fill<V extends T>(value: V): V[] } & T[];
interface ArrayConstructor {
  isArray<T>(value: Iterable<T> | ArrayLike<T> | NoInfer<T> | $Simple): value is T[];
  // The spare parameter keeps these away from a call that names its T.
  <T, Spare>(length?: number): $Holes<T>;
  new <T, Spare>(length?: number): $Holes<T>;
}
interface SetConstructor {
  [Symbol.hasInstance]<T>(value: Iterable<T> | NoInfer<T> | $Simple): value is Set<T>;
  [Symbol.hasInstance](value: unknown): value is Set<unknown>;
}
interface MapConstructor {
  new <K = never, V = never>(): Map<K, V>;
  [Symbol.hasInstance]<K, V>(value: Iterable<readonly [K, V]> | $Simple): value is Map<K, V>;
  [Symbol.hasInstance](value: unknown): value is Map<unknown, unknown>;
}
interface PromiseConstructor {
  [Symbol.hasInstance]<T>(value: PromiseLike<T> | NoInfer<T> | $Simple): value is Promise<T>;
  [Symbol.hasInstance](value: unknown): value is Promise<unknown>;
}
interface ObjectConstructor {
  create(prototype: null): {};
  getPrototypeOf(value: unknown): object;
}
interface String {
${["replace", "replaceAll"].flatMap((name) => REPLACER_RESTS.map((rest) => `${name}(pattern: string | RegExp, replacer: (match: string, ...rest: ${rest}) => string): string;`)).join("\n")}
}
`;

let parsed: ts.SourceFile | undefined;

export function betterBuiltIns(): ts.SourceFile {
  return (parsed ??= extraFile("/lib.better.d.ts", TEXT));
}

/**
 * What a cast over an object's entries takes on trust: that the object has no more than its type shows. The keys are
 * those of a `for...in` loop, so the values also fit `T[keyof T]` and `T[keyof T & string]`.
 */
const EXACT_OBJECTS = `
interface ObjectConstructor {
  entries<T extends {}>(value: T): [string, T[Extract<keyof T, string>]][];
  values<T extends {}>(value: T): T[Extract<keyof T, string>][];
}
`;

let parsedExactObjects: ts.SourceFile | undefined;

export function exactObjects(): ts.SourceFile {
  return (parsedExactObjects ??= extraFile("/lib.exact.d.ts", EXACT_OBJECTS));
}
