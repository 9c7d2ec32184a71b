/** What the explainer says. This file does not import the compiler, so the page can use it. */
import type { Place } from "../compiler/shapes";
import type { Hatch } from "../hatches/shapes";

/** One step of the compiler's reasoning. `parts` has words at even places, and names or types at odd ones. */
export interface Step {
  readonly code: number;
  readonly depth: number;
  readonly parts: readonly string[];
}

export interface Marked {
  readonly text: string;
  readonly differs: boolean;
}

/** The two sides of a failed `Equal`. */
export interface Mismatch {
  readonly wanted: readonly Marked[];
  readonly found: readonly Marked[];
  /** They have the same members, and one is an intersection where the other is flat. */
  readonly isOnlyIntersection: boolean;
}

/** Where two types part, taken from the checker's own comparison. Backticks mark code, except in `wanted` and `found`. */
export interface Misfit {
  /** What was compared with what. It takes the place of the plain sentence where the misfit is shown. */
  readonly lead: string;
  /** The way in from the two whole types, such as "`user`", "the result" and "each element". Empty if they part at once. */
  readonly path: readonly string[];
  /** What each of the two has there. */
  readonly wanted: string;
  readonly found: string;
  /** What the two types alone do not show, such as a turn of direction. */
  readonly notes: readonly string[];
}

/** Where the `unknown`, `never` or widened literal that is at fault came from. */
export interface Origin {
  readonly text: string;
  readonly place: Place;
  /** Whether `place` is that of a `GenericCall` in the trace. */
  readonly isCall: boolean;
}

/** Offsets are the compiler's, into the file as it stands. `file` is as in a `Place`. */
export interface FileEdit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Fix {
  /** What it does, as an order. Backticks mark code. */
  readonly title: string;
  readonly edits: readonly FileEdit[];
}

/** Why the compiler says no, where the kind of mistake is a known one. Backticks mark code. */
export interface Insight {
  /** Errors of one kind teach the same lesson. */
  readonly kind: string;
  /** The concept that it belongs to, if a puzzle could be about it. */
  readonly concept?: string;
  /** The reason, in the code's own names. */
  readonly why: string;
  readonly waysOut: readonly string[];
  /** The code may well be right, and the compiler has no way to show it. If no other fix is found, a cast belongs here. */
  readonly isBeyondCompiler?: boolean;
  /** A choice that a caller could make and that breaks the code, as the compiler has confirmed. Found only on demand. */
  readonly breaking?: { readonly text: string; /** A whole file that shows it. */ readonly example: string };
}

/** In `plain` and `cause`, backticks mark code. */
export interface Explanation {
  readonly steps: readonly Step[];
  /** Missing for a code that has no sentence of ours. */
  readonly plain?: string;
  /** The deepest step of the compiler's reasoning, for an error that has no misfit. */
  readonly cause?: string;
  readonly misfit?: Misfit;
  readonly origin?: Origin;
  readonly insight?: Insight;
  /** For a habit from another language: TypeScript's form of what was written, which has been parsed. */
  readonly repair?: Fix;
  /** The line of the earlier error whose habit makes this one too. */
  readonly goesWith?: number;
  readonly mismatch?: Mismatch;
  /** The line that a `@ts-expect-error` wanted refused. */
  readonly misuse?: string;
}

/** The answer to a `// ^?` comment. */
export interface TypeQuery {
  readonly place: Place;
  /** The offset in its file that the caret points at. */
  readonly offset: number;
  readonly text: string;
  /** On the last answer in a file that has too many: how many comments after it go unanswered. */
  readonly unanswered?: number;
}

export interface Diagnostic {
  readonly code: number;
  /** The compiler's whole message, one line for each step of its reasoning. */
  readonly message: string;
  readonly place: Place;
  /** The names of the declarations around it, which identify it while lines move. */
  readonly within: string;
  readonly explanation: Explanation;
  /** The code at fault, for a file that the reader cannot open. */
  readonly lines?: readonly CodeLine[];
}

export interface CodeLine {
  readonly number: number;
  readonly text: string;
  /** On the line at fault, the start and the end of the part to look at. */
  readonly mark?: readonly [number, number];
}

/** What the compiler, the explainer and the hatch rules say of some code. */
export interface CodeFindings {
  /** When the code does not parse, nothing is known of its other diagnostics. */
  readonly parses: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly hatches: readonly Hatch[];
  readonly queries: readonly TypeQuery[];
}

/** The findings on code that is no puzzle's, whose list of errors may be cut. */
export interface LooseFindings extends CodeFindings {
  /** How many errors there are after those in `diagnostics`. */
  readonly moreErrors: number;
}

/** Every error, with none folded into another, and the answers to `// ^?` comments. */
export type ErrorsAndQueries = Pick<CodeFindings, "diagnostics" | "queries">;
