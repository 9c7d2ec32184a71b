export const CHECK_MS = 10_000;
export const RUN_MS = 1_000;
export const RUN_BYTES = 64 * 1024 * 1024;
export const OUTPUT_LINES = 100;
export const OUTPUT_LINE_LENGTH = 500;

export const LIMIT_MESSAGES = {
  checkTime: `Type checking passed its time limit of ${CHECK_MS / 1000} s. Look for a type that recurses without end or builds a huge union.`,
  checkMemory:
    "Type checking passed the compiler's memory limit. Look for a type that builds a huge union or tuple.",
  checkDepth: "The code is nested too deeply: it passed the compiler's stack limit. Flatten the nesting.",
  size: "The attempt is larger than the limit of 256 KB for one file.",
  runTime: `Stopped at the time limit of ${RUN_MS / 1000} s. Look for a loop or a chain of promises that never ends.`,
  runMemory: `Stopped at the memory limit of ${RUN_BYTES / 1024 / 1024} MB. Look for a collection that never stops growing.`,
  runDepth:
    "Stopped at the stack limit: too much recursion. Look for something that calls itself without end.",
} as const;

/** V8 and JavaScriptCore throw a `RangeError`; SpiderMonkey has an `InternalError` of its own. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack|too much recursion/i.test(error.message);
}
