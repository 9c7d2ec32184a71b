import type { Pipe } from "./puzzle";

function join(...steps: ((input: unknown) => unknown)[]) {
  return (input: unknown) =>
    steps.reduce((value, step) => step(value), input);
}

/**
 * Joins steps from left to right. The compiler cannot follow a value that
 * changes type on each turn of a loop, so it takes `Pipe` on trust.
 */
export const pipe = join as unknown as Pipe;
