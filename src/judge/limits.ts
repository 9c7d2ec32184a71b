/** For type checking, and again for the tests. A clock that runs out gives `limit`, and never `unsolved`. */
export const CLOCK_MS = 10_000;
export const RUN_STEPS = 15_000_000;
export const RUN_BYTES = 64 * 1024 * 1024;
export const OUTPUT_LINES = 100;
export const OUTPUT_LINE_LENGTH = 500;

/** The limits that stop a worker from outside. They stand apart because every first view downloads them. */
export const WATCHDOG_MESSAGES = {
  checkTime: `Type checking passed its time limit of ${CLOCK_MS / 1000} s. Look for a type that recurses without end or builds a huge union.`,
  checkMemory:
    "Type checking passed the compiler's memory limit. Look for a type that builds a huge union or tuple.",
  runTime: `The tests passed their time limit of ${CLOCK_MS / 1000} s. Look for a loop that never ends. If there is none, this machine may be too busy.`,
} as const;

export const LIMIT_MESSAGES = {
  checkDepth: "The code is nested too deeply: it passed the compiler's stack limit. Flatten the nesting.",
  size: "The attempt is larger than the limit of 256 KB for one file.",
  runSteps: `Stopped at the limit of ${RUN_STEPS / 1e6} million steps. Look for a loop or a chain of promises that never ends.`,
  runMemory: `Stopped at the memory limit of ${RUN_BYTES / 1024 / 1024} MB. Look for a collection that never stops growing.`,
  runDepth:
    "Stopped at the stack limit: too much recursion. Look for something that calls itself without end.",
} as const;

/** V8 and JavaScriptCore throw a `RangeError`; SpiderMonkey has an `InternalError` of its own. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
