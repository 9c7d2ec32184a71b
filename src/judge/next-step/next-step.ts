/** Chooses the one failure to show: the one closest to the cause. */
import type { WrittenGoal } from "../goals/goals";
import type { Diagnostic } from "../../explain/shapes";
import type { Findings, NextStep } from "../verdict";
import { type Hatch, hatchTitle } from "../../hatches/shapes";
import type { PuzzleCompilation } from "../workspace";
import { followersOf } from "./followers";
import { diagnosticStep, goalStep } from "./goal-step";
import { linesAt } from "./shown-code";
import { typographyStep } from "./typography";

/** A name that is unknown, or a type with the wrong number of arguments, breaks everything that uses it. */
const CAUSES = [2304, 2305, 2307, 2314, 2315, 2552, 2707, 2749];
/** "Implicitly has type any" is nearly always the echo of some other fault. */
const CONSEQUENCES = [7006, 7031];

export function nextStepOf(
  compilation: PuzzleCompilation,
  writtenGoals: readonly WrittenGoal[],
  findings: Findings,
): NextStep | undefined {
  const { parses, diagnostics, hatches, goals } = findings;
  const [first, ...rest] = diagnostics;
  const typography = first && typographyStep(compilation.subject);
  if (typography) return { ...typography, followers: parses ? [] : diagnostics };
  if (!parses && first)
    return { ...diagnosticStep("syntax", "Syntax error", compilation, first), followers: rest };

  const rank = ({ code }: Diagnostic): number =>
    CAUSES.includes(code) ? -1 : Number(CONSEQUENCES.includes(code));
  const [error] = diagnostics
    .filter(({ place }) => place.file === "puzzle.ts")
    .sort((a, b) => rank(a) - rank(b));
  const [hatch] = hatches;
  if (hatch && (!error || (rank(error) >= 0 && hatch.place.line < error.place.line)))
    return hatchStep(compilation, hatch);
  if (error) return errorStep(compilation, error, diagnostics);

  const steps = writtenGoals.values();
  for (const { outcome } of goals) {
    const written = steps.next().value;
    const step = written && goalStep("goal", compilation, written, outcome, diagnostics);
    // A bare `Expect<…>` is named by its own code, which is shown anyway.
    if (step) return written.helper ? step : { ...step, name: `The check on line ${written.place.line}` };
  }
  return first && errorStep(compilation, first, diagnostics);
}

function errorStep(compilation: PuzzleCompilation, error: Diagnostic, all: readonly Diagnostic[]): NextStep {
  const where = error.within ? `\`${error.within}\`` : error.place.file;
  return {
    ...diagnosticStep("error", `Error in ${where}`, compilation, error),
    followers: followersOf(compilation, error, all),
  };
}

function hatchStep({ subject: attempt }: PuzzleCompilation, hatch: Hatch): NextStep {
  const { message, place } = hatch;
  return {
    kind: "hatch",
    name: hatchTitle(hatch),
    message,
    place,
    code: linesAt(attempt, place, 1),
    followers: [],
  };
}
