/** The global through which the judge drives the code inside the sandbox. */
export const GUEST = "__covary";

/** The global through which that code reports back. It is removed before the puzzle loads. */
export const HOST = "__host";

/** The two things that the sandbox can say. Only numbers and strings cross. */
export interface Host {
  print(line: string): void;
  /** A goal has finished. `name`, `message` and `stack` are given when it threw. */
  finish(goal: number, name?: string, message?: string, stack?: string): void;
}

/** Stands for the loading of the puzzle's files where a goal's number is expected. */
export const LOADING = -1;

export const CONSOLE_METHODS = ["log", "info", "warn", "error", "debug", "table", "dir", "trace"] as const;
