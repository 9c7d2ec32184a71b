import { MAX_FILE_BYTES } from "../pack/limits";
import type { PuzzleCode } from "../pack/pack";
import { compilerErrors, describeDiagnostic } from "./diagnostics";
import { answerQueries } from "./explain/queries";
import { noteFor } from "./explain/wrong-answers";
import { errorsByGoal, findGoals, undeclaredType, type GoalSite } from "./goals";
import { findHatches } from "./hatches/find-hatches";
import { isStackOverflow, LIMIT_MESSAGES } from "./limits";
import { compilerOptionsOf } from "./options";
import { emitProgram } from "./sandbox/emit";
import { Sandbox, type LoadWasm, type RunResult } from "./sandbox/sandbox";
import { limitVerdict, verdictOf, type Outcome, type Verdict } from "./verdict";
import { Workspace, type Compilation, type ReadLib } from "./workspace";

/** What the judge needs from the platform that it runs on. */
export interface JudgeHost {
  readonly readLib: ReadLib;
  readonly loadWasm: LoadWasm;
}

const MAX_WORKSPACES = 4;

/**
 * Decides attempts, one at a time. It cannot interrupt the compiler, so anything that judges a stranger's
 * code runs it in a worker, under the watchdog of `src/worker`.
 */
export class Judge {
  /** After a stack overflow even the compiler's own globals are in doubt; only a new worker is sure to be clean. */
  hasOverflowed = false;
  readonly #host: JudgeHost;
  readonly #sandbox: Sandbox;
  readonly #workspaces = new Map<string, Workspace>();

  constructor(host: JudgeHost) {
    this.#host = host;
    this.#sandbox = new Sandbox(host.loadWasm);
  }

  /** The warm compiler for a puzzle's options. Throws a `PuzzleError` when they are unusable. */
  async workspace({ compilerOptions }: Pick<PuzzleCode, "compilerOptions">): Promise<Workspace> {
    const key = JSON.stringify(compilerOptions);
    const workspace =
      this.#workspaces.get(key) ??
      (await Workspace.open(compilerOptionsOf(compilerOptions), this.#host.readLib));
    this.#workspaces.delete(key);
    this.#workspaces.set(key, workspace);
    for (const stale of [...this.#workspaces.keys()].slice(0, -MAX_WORKSPACES))
      this.#workspaces.delete(stale);
    return workspace;
  }

  /** Loads the sandbox if the puzzle may run tests, so that a slow download does not count against an attempt's time. */
  async prepareSandbox({ checks, library = "" }: PuzzleCode): Promise<void> {
    if (/runTest|assert/.test(checks + library)) await this.#sandbox.prepare();
  }

  /** Does ahead of time what the next attempt would have to wait for. */
  useIdleTime(): void {
    this.#sandbox.prepareRealm();
  }

  /** `onRun` is told, just before tests run, the verdict that stands if they have to be stopped from outside. */
  async judge(puzzle: PuzzleCode, attempt: string, onRun?: (ifStopped: Verdict) => void): Promise<Verdict> {
    if (new TextEncoder().encode(attempt).length > MAX_FILE_BYTES) return limitVerdict(LIMIT_MESSAGES.size);
    const workspace = await this.workspace(puzzle);
    try {
      return await this.#decide(puzzle, workspace.compile(puzzle, attempt), onRun);
    } catch (error) {
      // A compiler that has thrown is left half-way through an update, and cannot be trusted again.
      this.#workspaces.clear();
      if (!isStackOverflow(error)) throw error;
      this.hasOverflowed = true;
      return limitVerdict(LIMIT_MESSAGES.checkDepth);
    }
  }

  async #decide(
    puzzle: PuzzleCode,
    compilation: Compilation,
    onRun?: (ifStopped: Verdict) => void,
  ): Promise<Verdict> {
    const errors = compilerErrors(compilation);
    const diagnostics = errors.all.map((error) => describeDiagnostic(compilation, error));
    const queries = answerQueries(compilation);
    const note = noteFor(puzzle, compilation.attempt);
    const hatches = findHatches(compilation, puzzle.allow, errors);
    const sites = findGoals(compilation);
    const goalErrors = errorsByGoal(compilation, sites, errors.all);

    const undeclared = undeclaredType(compilation, errors.all);

    const compiled = sites.map((site, index): Outcome | "runs" => {
      const own = goalErrors[index] ?? [];
      if (!errors.parses) return { state: "blocked", message: "Waits for the syntax error to be fixed." };
      if (own.length > 0) return { state: "uncompiled", diagnostics: own };
      if (site.kind === "run") return "runs";
      return undeclared
        ? { state: "blocked", message: `Waits for the type ${undeclared} to be declared.` }
        : { state: "met" };
    });
    const conclude = ({ outcomes, output }: RunResult, otherwise: (site: GoalSite) => Outcome): Verdict => {
      const goals = sites.map((site, index) => {
        const outcome = compiled[index];
        return {
          name: site.name,
          kind: site.kind,
          place: site.place,
          outcome: outcome && outcome !== "runs" ? outcome : (outcomes.get(index) ?? otherwise(site)),
        };
      });
      return verdictOf({ parses: errors.parses, diagnostics, hatches, goals, output, queries, note });
    };
    const stopped = conclude({ outcomes: new Map(), output: [] }, (site) => ({
      state: "failed",
      message: LIMIT_MESSAGES.runTime,
      place: site.place,
    }));

    const running = new Map(
      sites.flatMap((site, index) => (compiled[index] === "runs" ? [[index, site.place] as const] : [])),
    );
    if (running.size === 0) return stopped;
    const program = emitProgram(compilation, sites);
    const result = await this.#sandbox.run(program, running, () => onRun?.(stopped));
    return conclude(result, () => ({
      state: "blocked",
      message: "Not run: an earlier test passed a limit.",
    }));
  }
}
