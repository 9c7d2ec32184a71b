/** Whether an attempt is solved, for one who needs no reasons. It makes a verdict's tests, the cheapest first, and stops at a fault. */
import type ts from "typescript";
import type { PuzzleCode } from "../pack/pack";
import { compilerErrors, type CompilerErrors } from "../compiler/compilation";
import { findGoals } from "./goals/goals";
import { findHatches } from "../hatches/find-hatches";
import type { OnPhase } from "../sandbox/shapes";
import type { Sandbox } from "../sandbox/sandbox";
import { tryGoals } from "./goals/try-goals";
import type { PuzzleCompilation, Workspace } from "./workspace";

const NO_ERRORS: CompilerErrors = { all: [], parses: true };

export async function hasNoFault(
  workspace: Workspace,
  puzzle: PuzzleCode,
  attempt: string,
  sandbox: Sandbox,
  onPhase: OnPhase,
): Promise<boolean> {
  const compiles = (compilation: PuzzleCompilation, file: ts.SourceFile): boolean =>
    compilerErrors({ ...compilation, files: [file] }).all.length === 0;
  const meetsGoals = async (compilation: PuzzleCompilation): Promise<boolean> => {
    const writtenGoals = findGoals(compilation);
    const { goals } = await tryGoals(compilation, writtenGoals, NO_ERRORS, sandbox, onPhase);
    onPhase("checking");
    return goals.every(({ outcome }) => outcome.state === "met");
  };

  const visible = workspace.compile(puzzle, attempt);
  if (!visible.files.every((file) => compiles(visible, file)) || !(await meetsGoals(visible))) return false;
  if (puzzle.moreChecks !== undefined) {
    const more = workspace.compile(puzzle, attempt, "more-checks.ts");
    // They take longer to check than to run.
    if (!(await meetsGoals(more)) || !compiles(more, more.checks)) return false;
  }
  return findHatches(visible, puzzle.allow, NO_ERRORS).length === 0;
}
