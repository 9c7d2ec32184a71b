import type { Place } from "../compiler/shapes";

/** A file as JavaScript. */
export interface EmittedFile {
  /** The file's name without `.ts`. */
  readonly name: string;
  /** The subject is the file that is being written. An error is blamed on it before any other. */
  readonly role: "subject" | "checks" | "library";
  readonly code: string;
  readonly isModule: boolean;
  /** Where a line and column of `code` came from. */
  placeOf(line: number, column: number): Place | undefined;
}

export type RunOutcome =
  | { readonly state: "met" }
  /** `place` is in the attempt if it threw there. `checkPlace` is the line of the check that was running. */
  | {
      readonly state: "failed";
      readonly message: string;
      readonly place: Place;
      readonly checkPlace?: Place;
    };

/** Told whenever the work waits for the sandbox, tests start, or type checking starts again. */
export type OnPhase = (phase: "checking" | "loading" | "running") => void;
