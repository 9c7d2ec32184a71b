/** What the judge answers. This file does not import the compiler, so the page can use it. */
import type { HatchKind } from "../pack/pack";

export type ChecksFile = "checks.ts" | "more-checks.ts";
export type FileName = "puzzle.ts" | "library.ts" | ChecksFile;
export type Status = "solved" | "unsolved" | "limit";

/** A range of text. Lines and columns count from 1, and the end is exclusive. */
export interface Place {
  readonly file: FileName;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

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

/** Why the compiler says no, where the kind of mistake is a known one. Backticks mark code. */
export interface Insight {
  /** The reason, in the code's own names. */
  readonly why: string;
  readonly waysOut: readonly string[];
  /** The concept whose puzzles teach it. */
  readonly concept: string;
  /** A choice that a caller could make and that breaks the code, as the compiler has confirmed. Found only on demand. */
  readonly breaking?: { readonly text: string; /** A whole file that shows it. */ readonly example: string };
}

/** In `plain` and `cause`, backticks mark code. */
export interface Explanation {
  readonly steps: readonly Step[];
  /** Missing for a code that has no sentence of ours. */
  readonly plain?: string;
  /** The deepest step of a chain. */
  readonly cause?: string;
  readonly insight?: Insight;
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
}

export interface Diagnostic {
  readonly code: number;
  /** The compiler's whole message, one line for each step of its reasoning. */
  readonly message: string;
  readonly place: Place;
  /** The names of the declarations around it, which identify it while lines move. */
  readonly within: string;
  readonly explanation: Explanation;
  /** Given under a counter-example, because `more-checks.ts` cannot be opened. */
  readonly lines?: readonly CodeLine[];
}

export interface Hatch {
  readonly kind: HatchKind;
  /** What the hatch hides, and what to try instead. */
  readonly message: string;
  /** An assertion that is made without `as` or `!`. */
  readonly isDisguised?: boolean;
  readonly place: Place;
}

export type Outcome =
  | { readonly state: "met" }
  /** `diagnostics` are indexes into the verdict's diagnostics. */
  | { readonly state: "uncompiled"; readonly diagnostics: readonly number[] }
  /** `place` is in the attempt if it threw there. `checkPlace` is the line of the check that was running. */
  | { readonly state: "failed"; readonly message: string; readonly place: Place; readonly checkPlace?: Place }
  /** The goal could not be tried, because of a fault outside it. */
  | { readonly state: "blocked"; readonly message: string };

export interface Goal {
  readonly name: string;
  readonly kind: "type" | "run";
  readonly place: Place;
  readonly outcome: Outcome;
}

export interface CodeLine {
  readonly number: number;
  readonly text: string;
  /** On the line at fault, the start and the end of the part to look at. */
  readonly mark?: readonly [number, number];
}

export interface ShownCode {
  readonly lines: readonly CodeLine[];
  /** The declarations outside a check that it uses. */
  readonly setUp: readonly CodeLine[];
}

/** One failure, with all that is needed to understand it. Backticks mark code in its texts. */
export interface NextStep {
  readonly kind: "syntax" | "error" | "hatch" | "goal" | "counter-example";
  readonly name: string;
  /** What happened. */
  readonly message: string;
  readonly why?: string;
  readonly place: Place;
  readonly code: ShownCode;
  readonly diagnostic?: Diagnostic;
  /** The declaration in the attempt that the code at fault takes its type from. */
  readonly declared?: { readonly name: string; readonly place: Place; readonly lines: readonly CodeLine[] };
  /** Other errors that are likely to have the same cause. */
  readonly followers: readonly Diagnostic[];
  /** What misuse that should have been refused does when it runs. */
  readonly crash?: { readonly message: string; readonly place: Place };
  /** The attempt with its look-alike characters replaced. */
  readonly repair?: string;
}

export interface Reason {
  readonly kind: "diagnostic" | "hatch" | "run" | "limit";
  readonly message: string;
  readonly file?: FileName;
  readonly line?: number;
  readonly column?: number;
  readonly code?: number;
  readonly hatch?: HatchKind;
  readonly goal?: string;
  /** The lines of a failed check in `more-checks.ts`. */
  readonly check?: string;
}

export interface Findings {
  /** When the code does not parse, nothing is known of its other diagnostics. */
  readonly parses: boolean;
  readonly diagnostics: readonly Diagnostic[];
  readonly hatches: readonly Hatch[];
  readonly goals: readonly Goal[];
  /** What the attempt logged while its tests ran. */
  readonly output: readonly string[];
  readonly queries: readonly TypeQuery[];
  /** The author's note on the wrong answer that the attempt matches. */
  readonly note?: string;
  /** Missing until all else passes, since `more-checks.ts` is judged only then. */
  readonly counterExamples?: readonly NextStep[];
  /** The failure closest to the cause. Every unsolved attempt has one, unless less `detail` was asked for. */
  readonly next?: NextStep;
}

export interface Verdict extends Findings {
  readonly status: Status;
  /** What stands between the attempt and `solved`. Of the counter-examples it has only the first. */
  readonly reasons: readonly Reason[];
  /** The status is `limit` only because a clock ran out, so another try may go further. */
  readonly isOutOfTime?: boolean;
}

export function verdictOf(findings: Findings): Verdict {
  const { diagnostics, hatches, goals, counterExamples = [] } = findings;
  const at = ({ file, line, column }: Place): Partial<Reason> => ({ file, line, column });
  const reasons: Reason[] = [
    ...diagnostics.map(({ code, message, place }): Reason => ({
      kind: "diagnostic",
      message,
      ...at(place),
      code,
    })),
    ...hatches.map(({ kind, message, place }): Reason => ({
      kind: "hatch",
      message,
      ...at(place),
      hatch: kind,
    })),
    ...goals.flatMap(({ name, outcome }): Reason[] =>
      outcome.state === "failed"
        ? [{ kind: "run", message: `${name}: ${outcome.message}`, ...at(outcome.place), goal: name }]
        : [],
    ),
    ...counterExamples.slice(0, 1).map(({ name, message, place, code, diagnostic }): Reason => ({
      kind: diagnostic ? "diagnostic" : "run",
      message: `${name}: ${message}`,
      ...at(place),
      code: diagnostic?.code,
      goal: name,
      check: linesAsText(code),
    })),
  ];
  const solved = reasons.length === 0 && goals.every((goal) => goal.outcome.state === "met");
  return { status: solved ? "solved" : "unsolved", reasons, ...findings };
}

export function limitVerdict(message: string): Verdict {
  return {
    status: "limit",
    reasons: [{ kind: "limit", message }],
    parses: false,
    diagnostics: [],
    hatches: [],
    goals: [],
    output: [],
    queries: [],
  };
}

const HATCH_TITLES: Readonly<Record<HatchKind, string>> = {
  suppression: "Suppression comment",
  any: "Use of `any`",
  assertion: "Type assertion",
  ambient: "Ambient declaration",
  overload: "Overload signature",
  predicate: "Type predicate",
};

export function hatchTitle({ kind, isDisguised }: Hatch): string {
  return isDisguised ? "Cast in disguise" : HATCH_TITLES[kind];
}

/** For a terminal, with `>` before the line at fault. */
export function linesAsText({ lines, setUp }: ShownCode): string {
  const shown = setUp.some(({ mark }) => mark) ? setUp : lines;
  return shown.map(({ text, mark }) => `${mark ? ">" : " "} ${text}`).join("\n");
}

/** The distinct diagnostic codes, in the order that a puzzle's `errors` has. */
export function codesOf(verdict: Verdict): number[] {
  return [...new Set(verdict.diagnostics.map(({ code }) => code))].sort((a, b) => a - b);
}

/** A reason on one line, or a few, in the form that terminals and editors turn into a link. */
export function describeReason({ kind, message, file, line, column, code, hatch, check }: Reason): string {
  const label = code === undefined ? (hatch ? `hatch (${hatch})` : kind) : `TS${code}`;
  return `${file ? `${file}:${line}:${column} ` : ""}${label}: ${message}${check ? `\n${check}` : ""}`;
}
