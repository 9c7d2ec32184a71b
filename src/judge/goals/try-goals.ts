import type { CompilerErrors } from "../../compiler/compilation";
import { errorsByGoal, type GoalSite } from "./goals";
import type { OnPhase } from "../../sandbox/shapes";
import { emitProgram } from "../running/emit";
import type { Sandbox } from "../../sandbox/sandbox";
import { sourceOutcome } from "./source-tests";
import { spoiledNames } from "./untyped-names";
import type { Findings, Outcome } from "../verdict";
import type { PuzzleCompilation } from "../workspace";

const NOT_RUN: Outcome = { state: "blocked", message: "Not run: an earlier test passed a limit." };

/** The outcome of each goal: from the compiler's errors, and for those that compile and have to run, from the sandbox. */
export async function tryGoals(
  compilation: PuzzleCompilation,
  sites: readonly GoalSite[],
  errors: CompilerErrors,
  sandbox: Sandbox,
  onPhase: OnPhase,
): Promise<Pick<Findings, "goals" | "output">> {
  const goalErrors = errorsByGoal(compilation, sites, errors.all);
  const compiled = sites.map((site, index): Outcome | undefined => {
    const own = goalErrors[index] ?? [];
    if (!errors.parses) return { state: "blocked", message: "Waits for the syntax error to be fixed." };
    if (own.length > 0) return { state: "uncompiled", diagnostics: own };
    return site.kind === "run" ? undefined : (sourceOutcome(compilation, site) ?? { state: "met" });
  });

  const running = new Map(
    sites.flatMap(({ place }, index) => (compiled[index] ? [] : [[index, place] as const])),
  );
  const ran =
    running.size === 0 ? undefined : await sandbox.run(emitProgram(compilation, sites), running, onPhase);
  const spoiledIn = errors.all.some(({ file }) => file !== compilation.checks)
    ? spoiledNames(compilation)
    : undefined;
  const goals = sites.map(({ name, kind, place, node }, index) => {
    const outcome = compiled[index] ?? ran?.outcomes.get(index) ?? NOT_RUN;
    const spoiled = outcome.state === "met" && spoiledIn?.(node);
    const waiting: Outcome = {
      state: "blocked",
      message: `Waits: an error has left ${spoiled} without a proper type.`,
    };
    return { name, kind, place, outcome: spoiled ? waiting : outcome };
  });
  return { goals, output: ran?.output ?? [] };
}
