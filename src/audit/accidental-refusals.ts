import ts from "typescript";
import type { PuzzleCode } from "../pack/pack";
import { describeDiagnostic } from "../explain/describe";
import type { Diagnostic } from "../explain/shapes";
import type { PuzzleCompilation, Workspace } from "../judge/workspace";

/** A `@ts-expect-error` whose only error comes from a slip in the check, and not from the solution's types. */
export interface AccidentalRefusal {
  readonly diagnostic: Diagnostic;
  /** A near miss in a property's name may be the very misuse that the check means to refuse. */
  readonly isCertain: boolean;
}

/** "Cannot find name", "cannot find namespace" and their "did you mean" forms. */
const UNKNOWN_NAME = [
  2304, 2503, 2552, 2580, 2581, 2582, 2583, 2584, 2591, 2592, 2593, 2662, 2663, 2694, 2724, 2833, 18004,
];
const MISSPELT_PROPERTY = [2551, 2561];

/** `solution` must solve the puzzle. Every error that is left in the checks is then one that a directive hides. */
export function accidentalRefusals(
  workspace: Workspace,
  puzzle: PuzzleCode,
  solution: string,
): AccidentalRefusal[] {
  const files =
    puzzle.moreChecks === undefined ? (["checks.ts"] as const) : (["checks.ts", "more-checks.ts"] as const);
  return files.flatMap((file) => refusalsIn(workspace.compile(puzzle, solution, file)));
}

/** A `@ts-ignore` refuses nothing, so it may hide what it likes. */
function isExpected({ commentDirectives = [], text }: ts.SourceFile, position: number): boolean {
  const range = commentDirectives.findLast(({ range: { end } }) => end <= position)?.range;
  return range !== undefined && text.slice(range.pos, range.end).includes("@ts-expect-error");
}

function refusalsIn(compilation: PuzzleCompilation): AccidentalRefusal[] {
  const { checker, checks } = compilation;
  const byLine = new Map<number, ts.DiagnosticWithLocation[]>();
  for (const { start = 0, length = 0, ...error } of checker.getDiagnostics(checks)) {
    if (error.category !== ts.DiagnosticCategory.Error || !isExpected(checks, start)) continue;
    const { line } = checks.getLineAndCharacterOfPosition(start);
    byLine.set(line, [...(byLine.get(line) ?? []), { ...error, file: checks, start, length }]);
  }
  return [...byLine.values()].flatMap((hidden) => {
    const [first] = hidden;
    if (
      !first ||
      !hidden.every(({ code }) => UNKNOWN_NAME.includes(code) || MISSPELT_PROPERTY.includes(code))
    )
      return [];
    return {
      diagnostic: describeDiagnostic(compilation, first),
      isCertain: hidden.some(({ code }) => UNKNOWN_NAME.includes(code)),
    };
  });
}
