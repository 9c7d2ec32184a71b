import type ts from "typescript";
import { describeDiagnostic } from "../explain/describe";
import type { Diagnostic } from "../explain/shapes";
import type { PuzzleCompilation } from "./workspace";

const IN_THE_CHECKS = {
  2305: "The checks import {1}, and your file does not export it.",
  2306: "The checks import from your file, and it exports nothing.",
  2724: "The checks import {1}, and your file exports only {2}.",
};

/** An error in a puzzle, in words for its learner. */
export function describeError(compilation: PuzzleCompilation, error: ts.DiagnosticWithLocation): Diagnostic {
  return describeDiagnostic(
    compilation,
    error,
    error.file === compilation.checks ? IN_THE_CHECKS : undefined,
  );
}
