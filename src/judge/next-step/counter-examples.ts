import type { GoalSite } from "../goals/goals";
import type { Diagnostic } from "../../explain/shapes";
import type { Goal, NextStep } from "../verdict";
import type { PuzzleCompilation } from "../workspace";
import { diagnosticStep, goalStep } from "./goal-step";

/** The failures in `more-checks.ts`. `goals` are the outcomes of `sites`, and `diagnostics` the errors in that file. */
export function counterExamplesOf(
  compilation: PuzzleCompilation,
  sites: readonly GoalSite[],
  goals: readonly Goal[],
  diagnostics: readonly Diagnostic[],
): NextStep[] {
  const examples = sites.flatMap((site, index) => {
    const outcome = goals[index]?.outcome;
    return (outcome && goalStep("counter-example", compilation, site, outcome, diagnostics)) ?? [];
  });
  const [stray] = diagnostics;
  return examples.length === 0 && stray
    ? [diagnosticStep("counter-example", "other code can use yours", compilation, stray)]
    : examples;
}
