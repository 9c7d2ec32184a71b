/**
 * `covary/checks`: what a puzzle's `checks.ts` imports. The judge compiles puzzles against this very
 * file and runs it in the sandbox, so it uses nothing but the language and its neighbours.
 */
import { AssertionError } from "./assertion-error";
import { deepEqual } from "./deep-equal";
import { checkProperty } from "./property";
import { register } from "./registry";
import { show } from "./show";
import { sources } from "./sources";

/** A goal that is met when `fn` compiles. It is never run. Mark misuse with `// @ts-expect-error`. */
export const typeTest: (name: string, fn: () => unknown) => void = () => undefined;

/** A goal that is met when `fn` compiles and runs without throwing. `fn` may be async. */
export const runTest: (name: string, fn: () => unknown) => void = register;

/**
 * A goal that is met when `fn` passes for a hundred different inputs, the same ones every time. A failure
 * shows the simplest input that fails. `fn` may be async.
 */
export function propertyTest<T>(
  name: string,
  inputs: { readonly [K in keyof T]: Source<T[K]> },
  fn: (values: T) => unknown,
): void {
  register(name, () => checkProperty(name, inputs, fn));
}

/**
 * A goal that is met when the attempt's `declaration` refers to one of `names`, directly or through its other
 * declarations. It is for what has no input to vary, such as a constant that must be worked out.
 */
export const usesTest: (name: string, declaration: string, ...names: [string, ...string[]]) => void = () =>
  undefined;

/** A goal that is met when no type parameter in the attempt hides a type that the puzzle declares or imports. */
export const shadowTest: (name: string) => void = () => undefined;

/**
 * A goal about a later edit, which turns the first `from` in the library, or else in the attempt, into `to`. The
 * compiler must then refuse the attempt, or else still accept both it and the function, which is never run.
 */
export const editTest: (
  name: string,
  from: string,
  to: string,
  then: "refused" | (() => unknown),
) => void = () => undefined;

/** Where the inputs of a `propertyTest` come from. */
export const some: Sources = sources;

export interface Sources {
  /** A whole number; by default, up to a million on either side of zero. */
  integer(min?: number, max?: number): Source<number>;
  boolean(): Source<boolean>;
  /** Letters, digits, spaces and hyphens; by default, from none to 40. */
  text(lengths?: Lengths): Source<string>;
  /** One of these values. */
  of<const T extends readonly unknown[]>(...values: T): Source<T[number]>;
  /** A value from one of these sources. */
  either<T extends readonly unknown[]>(
    ...sources: { readonly [K in keyof T]: Source<T[K]> }
  ): Source<T[number]>;
  /** Mostly short, but once at its longest; by default, from none to 300 items. */
  list<T>(item: Source<T>, lengths?: Lengths): Source<T[]>;
  object<T>(fields: { readonly [K in keyof T]: Source<T[K]> }): Source<T>;
}

export interface Source<T> {
  /** Makes each value into another, such as an instance of a class. */
  map<U>(change: (value: T) => U): Source<U>;
}

export interface Lengths {
  readonly min?: number;
  readonly max?: number;
}

/** Fails the goal unless `condition` is truthy. */
export function assert(condition: unknown, message?: string): asserts condition {
  if (!condition) throw new AssertionError(message ?? "This assertion does not hold.");
}

/** Fails the goal unless both values are deeply equal, and reports both. `what` names the code that gave `actual`. */
export function assertEqual(actual: unknown, expected: unknown, what?: string): void {
  if (deepEqual(actual, expected)) return;
  const [got, wanted] = [show(actual), show(expected)];
  const message =
    what === undefined
      ? `Expected ${wanted}, but got ${got}.`
      : `\`${what}\` gave ${got}, and should give ${wanted}.`;
  throw new AssertionError(got === wanted ? message + firstDifference(actual, expected) : message);
}

/** Long lists are shown by their first items, which may all agree. */
function firstDifference(actual: unknown, expected: unknown): string {
  if (!Array.isArray(actual) || !Array.isArray(expected)) return "";
  const at = expected.findIndex((item, index) => !deepEqual(actual[index], item));
  return ` At [${at}] it has ${show(actual[at])} in place of ${show(expected[at])}.`;
}

/** Fails the goal unless calling `fn` throws. */
export function assertThrows(fn: () => unknown): void {
  try {
    fn();
  } catch {
    return;
  }
  throw new AssertionError("Expected this to throw, but it returned.");
}

/** Compiles only when `T` is `true`. */
export type Expect<T extends true> = T;

/**
 * `true` when `A` and `B` are the same type. It tells `any`, `unknown` and `never` apart, and takes an
 * intersection as equal to its flattened object type.
 */
export type Equal<A, B> =
  Identical<A, B> extends true ? true : [A, B] extends [B, A] ? Identical<Flat<A>, Flat<B>> : false;

// The compiler relates two deferred conditional types only when their operands are identical.
type Identical<A, B> =
  (<Probe>() => Probe extends A ? "yes" : "no") extends <Probe>() => Probe extends B ? "yes" : "no"
    ? true
    : false;

// Functions, brands and classes with private members would lose something, so they are left whole.
type Flat<T, Depth extends unknown[] = []> = Depth["length"] extends 5
  ? T
  : T extends object
    ? { [K in keyof T]: T[K] } extends T
      ? { [K in keyof T]: Flat<T[K], [...Depth, K]> }
      : T
    : T;
