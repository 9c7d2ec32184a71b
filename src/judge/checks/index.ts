/**
 * `covary/checks`: what a puzzle's `checks.ts` imports. The judge compiles puzzles against this very
 * file and runs it in the sandbox, so it uses nothing but the language and its neighbours.
 */
import { deepEqual } from "./deep-equal";
import { register } from "./registry";
import { show } from "./show";

/** A goal that is met when `fn` compiles. It is never run. Mark misuse with `// @ts-expect-error`. */
export const typeTest: (name: string, fn: () => unknown) => void = () => undefined;

/** A goal that is met when `fn` compiles and runs without throwing. `fn` may be async. */
export const runTest: (name: string, fn: () => unknown) => void = register;

/** Fails the goal unless `condition` is truthy. */
export function assert(condition: unknown, message?: string): asserts condition {
  if (!condition) throw new AssertionError(message ?? "This assertion does not hold.");
}

/** Fails the goal unless both values are deeply equal, and reports both. */
export function assertEqual(actual: unknown, expected: unknown): void {
  if (!deepEqual(actual, expected))
    throw new AssertionError(`Expected ${show(expected)}, but got ${show(actual)}.`);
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

class AssertionError extends Error {
  override name = "AssertionError";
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
