import type { WrittenGoal } from "../goals/goals";
import type { Diagnostic } from "../../explain/shapes";
import type { Goal, NextStep } from "../verdict";
import type { PuzzleCompilation } from "../workspace";
import { diagnosticStep, goalStep } from "./goal-step";

/** The failures in `more-checks.ts`. `goals` are the outcomes of `writtenGoals`, and `diagnostics` the errors in that file. */
export function counterExamplesOf(
  compilation: PuzzleCompilation,
  writtenGoals: readonly WrittenGoal[],
  goals: readonly Goal[],
  diagnostics: readonly Diagnostic[],
): NextStep[] {
  const examples = writtenGoals.flatMap((written, index) => {
    const outcome = goals[index]?.outcome;
    return (outcome && goalStep("counter-example", compilation, written, outcome, diagnostics)) ?? [];
  });
  const [stray] = diagnostics;
  return examples.length === 0 && stray
    ? [diagnosticStep("counter-example", "other code can use yours", compilation, stray)]
    : examples;
}
