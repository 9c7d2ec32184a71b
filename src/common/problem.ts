/** Something wrong with a file that a user brought. The message names the cause and the remedy. */
export interface Problem {
  readonly file: string;
  readonly line?: number;
  readonly message: string;
  /** The puzzle that it belongs to, when it is not about the pack as a whole. */
  readonly puzzle?: string;
  /** Learners may be shown an answer because of it. */
  readonly givesAway?: boolean;
}

export function describeProblem({ file, line, message }: Problem): string {
  return `${file}${line === undefined ? "" : `:${line}`}: ${message}`;
}

/** Input that cannot be used at all, with every problem that was found in it. */
export class InputError extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(describeProblem).join("\n"));
    this.problems = problems;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `read`; if its input is unusable, adds the reasons to `problems` so that reading can go on. */
export function collecting<T>(problems: Problem[], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}
