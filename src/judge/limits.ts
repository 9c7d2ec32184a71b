/** For type checking, and again for the tests. A clock that runs out gives `limit`, and never `unsolved`. */
export const CLOCK_MS = 10_000;

/** The limits that stop a worker from outside. They stand apart because every first view downloads them. */
export const WATCHDOG_MESSAGES = {
  checkTime: `Type checking exceeded its time limit of ${CLOCK_MS / 1000} s. This machine may be busy, or a type may be a huge union or recurse too far.`,
  checkMemory:
    "Type checking exceeded the compiler's memory limit. Look for a type that builds a huge union or tuple.",
  runTime: `The tests exceeded their time limit of ${CLOCK_MS / 1000} s. Look for a loop that never ends. If there is none, this machine may be too busy.`,
} as const;

export const LIMIT_MESSAGES = {
  checkDepth: "The code is nested too deeply: it exceeded the compiler's stack limit. Flatten the nesting.",
  size: "The attempt is larger than the limit of 256 KB for one file.",
} as const;
