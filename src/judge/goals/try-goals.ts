import type { CompilerErrors, Recompile } from "../../compiler/compilation";
import { editOutcome } from "./edit-test";
import { errorsByGoal, type WrittenGoal } from "./goals";
import type { OnPhase } from "../../sandbox/shapes";
import { emitProgram } from "../running/emit";
import type { Sandbox } from "../../sandbox/sandbox";
import { sourceOutcome } from "./source-tests";
import { untypedNames } from "./untyped-names";
import type { Findings, Outcome } from "../verdict";
import type { PuzzleCompilation } from "../workspace";

const NOT_RUN: Outcome = { state: "blocked", message: "Not run: an earlier test passed a limit." };

/** The outcome of each goal: from the compiler's errors, and for those that compile and have to run, from the sandbox. */
export async function tryGoals(
  compilation: PuzzleCompilation,
  recompile: Recompile,
  writtenGoals: readonly WrittenGoal[],
  errors: CompilerErrors,
  sandbox: Sandbox,
  onPhase: OnPhase,
): Promise<Pick<Findings, "goals" | "output">> {
  const goalErrors = errorsByGoal(compilation, writtenGoals, errors.all);
  const compiled = writtenGoals.map((written, index): Outcome | undefined => {
    const own = goalErrors[index] ?? [];
    if (!errors.parses) return { state: "blocked", message: "Waits for the syntax error to be fixed." };
    if (own.length > 0) return { state: "uncompiled", diagnostics: own };
    if (written.kind === "run") return undefined;
    return (
      sourceOutcome(compilation, written) ?? editOutcome(compilation, recompile, written) ?? { state: "met" }
    );
  });

  const running = new Map(
    writtenGoals.flatMap(({ place }, index) => (compiled[index] ? [] : [[index, place] as const])),
  );
  const ran =
    running.size === 0
      ? undefined
      : await sandbox.run(emitProgram(compilation, writtenGoals), running, onPhase);
  const untypedNameIn = errors.all.some(({ file }) => file !== compilation.checks)
    ? untypedNames(compilation)
    : undefined;
  const goals = writtenGoals.map(({ name, kind, place, node }, index) => {
    const outcome = compiled[index] ?? ran?.outcomes.get(index) ?? NOT_RUN;
    const untypedName = outcome.state === "met" && untypedNameIn?.(node);
    const waiting: Outcome = {
      state: "blocked",
      message: `Waits: an error has left ${untypedName} without a proper type.`,
    };
    return { name, kind, place, outcome: untypedName ? waiting : outcome };
  });
  return { goals, output: ran?.output ?? [] };
}
