import { MAX_FILE_BYTES } from "../pack/limits";
import type { PuzzleCode } from "../pack/pack";
import { RecentCache } from "../common/recent-cache";
import { compilerErrors } from "../compiler/compilation";
import { describeError } from "./diagnostics";
import { answerQueries } from "../explain/queries";
import { findGoals, type WrittenGoal } from "./goals/goals";
import { hasNoFault } from "./has-no-fault";
import { findHatches } from "../hatches/find-hatches";
import { isStackOverflow } from "../common/stack-overflow";
import { LIMIT_MESSAGES } from "./limits";
import { counterExamplesOf } from "./next-step/counter-examples";
import { withCrash } from "./next-step/crash";
import { withDeclaration } from "./next-step/declared-at";
import { nextStepOf } from "./next-step/next-step";
import { Notes } from "./notes/notes";
import type { OnPhase } from "../sandbox/shapes";
import { printedBy } from "./running/printed";
import { Sandbox, type LoadWasm, type Printed } from "../sandbox/sandbox";
import { tryGoals } from "./goals/try-goals";
import { limitVerdict, verdictOf, type Findings, type NextStep, type Verdict } from "./verdict";
import { Workspace, type PuzzleCompilation } from "./workspace";
import type { ReadLib } from "../compiler/memory-host";

/** What the judge needs from the platform that it runs on. */
export interface JudgeHost {
  readonly readLib: ReadLib;
  /** For a host whose `readLib` leaves comments out: those libs again, by name, with their comments. */
  readonly documentedLibs?: () => Promise<Readonly<Record<string, string>>>;
  readonly loadWasm: LoadWasm;
}

const MAX_WORKSPACES = 4;
const NO_FINDINGS: Findings = {
  parses: true,
  diagnostics: [],
  queries: [],
  hatches: [],
  goals: [],
  output: [],
};

/**
 * Decides attempts, one at a time. It cannot interrupt the compiler, so anything that judges a stranger's
 * code runs it in a worker, under the watchdog of `src/worker`.
 */
export class Judge {
  /** After a stack overflow even the compiler's own globals are in doubt; only a new worker is sure to be clean. */
  hasOverflowed = false;
  readonly #host: JudgeHost;
  readonly #sandbox: Sandbox;
  readonly #notes = new Notes();
  #workspaces = new RecentCache<string, Workspace>(MAX_WORKSPACES);

  constructor(host: JudgeHost) {
    this.#host = host;
    this.#sandbox = new Sandbox(host.loadWasm);
  }

  /** The warm compiler for a puzzle's options. Throws an `OptionsError` when they are unusable. */
  async workspace({ compilerOptions }: Pick<PuzzleCode, "compilerOptions">): Promise<Workspace> {
    const key = JSON.stringify(compilerOptions);
    const workspace =
      this.#workspaces.take(key) ?? (await Workspace.open(compilerOptions, this.#host.readLib));
    return this.#workspaces.set(key, workspace);
  }

  /** Starts to load the sandbox if the puzzle may run tests, so that it can arrive while the types are checked. */
  prepareSandbox({ checks, moreChecks = "", library = "" }: PuzzleCode): void {
    if (/runTest|propertyTest|assert/.test(checks + moreChecks + library)) this.#sandbox.prepare();
  }

  /** `onPhase` is told whenever it waits for the sandbox, tests start, or type checking starts again. */
  async judge(puzzle: PuzzleCode, attempt: string, onPhase: OnPhase = () => undefined): Promise<Verdict> {
    if (new TextEncoder().encode(attempt).length > MAX_FILE_BYTES) return limitVerdict(LIMIT_MESSAGES.size);
    const workspace = await this.workspace(puzzle);
    try {
      if (puzzle.detail === "status") {
        const isClean = await hasNoFault(workspace, puzzle, attempt, this.#sandbox, onPhase);
        return { ...verdictOf(NO_FINDINGS), status: isClean ? "solved" : "unsolved" };
      }
      const verdict = verdictOf(await this.#findings(workspace, puzzle, attempt, onPhase));
      if (verdict.status === "solved") return verdict;
      const note = await this.#notes.noteFor(puzzle, attempt, verdict, (code) => {
        onPhase("checking");
        return this.#findings(workspace, { ...puzzle, detail: "findings" }, code, onPhase);
      });
      return { ...verdict, note };
    } catch (error) {
      // A compiler that has thrown is left half-way through an update, and cannot be trusted again.
      this.#workspaces = new RecentCache(MAX_WORKSPACES);
      if (!isStackOverflow(error)) throw error;
      this.hasOverflowed = true;
      return limitVerdict(LIMIT_MESSAGES.checkDepth);
    }
  }

  /** What the attempt prints when it runs by itself, for a puzzle whose tests do not run it. */
  async printed(
    puzzle: PuzzleCode,
    attempt: string,
    onPhase: OnPhase = () => undefined,
  ): Promise<Printed | undefined> {
    return printedBy((await this.workspace(puzzle)).compile(puzzle, attempt), this.#sandbox, onPhase);
  }

  async #findings(
    workspace: Workspace,
    puzzle: PuzzleCode,
    attempt: string,
    onPhase: OnPhase,
  ): Promise<Findings> {
    const compilation = workspace.compile(puzzle, attempt);
    const errors = compilerErrors(compilation);
    const writtenGoals = findGoals(compilation);
    const findings: Findings = {
      parses: errors.parses,
      diagnostics: errors.all.map((error) => describeError(compilation, error)),
      queries: answerQueries(compilation),
      hatches: findHatches(compilation, puzzle.allow, errors),
      ...(await tryGoals(compilation, writtenGoals, errors, this.#sandbox, onPhase)),
    };
    if (verdictOf(findings).status !== "solved") {
      const next = puzzle.detail ? undefined : nextStepOf(compilation, writtenGoals, findings);
      return { ...findings, next: next && (await this.#illustrated(next, compilation, writtenGoals)) };
    }
    if (puzzle.moreChecks === undefined) return findings;
    onPhase("checking");
    const counterExamples = await this.#counterExamples(
      workspace.compile(puzzle, attempt, "more-checks.ts"),
      puzzle,
      onPhase,
    );
    return { ...findings, counterExamples, next: counterExamples[0] };
  }

  #illustrated(
    step: NextStep,
    compilation: PuzzleCompilation,
    writtenGoals: readonly WrittenGoal[],
  ): Promise<NextStep> {
    return withCrash(withDeclaration(step, compilation), compilation, writtenGoals, this.#sandbox);
  }

  async #counterExamples(
    compilation: PuzzleCompilation,
    { detail }: PuzzleCode,
    onPhase: OnPhase,
  ): Promise<NextStep[]> {
    // The other files are known to be clean.
    const errors = compilerErrors({ ...compilation, files: [compilation.checks] });
    const diagnostics = errors.all.map((error) => describeError(compilation, error));
    const writtenGoals = findGoals(compilation);
    const { goals } = await tryGoals(compilation, writtenGoals, errors, this.#sandbox, onPhase);
    const [first, ...rest] = counterExamplesOf(compilation, writtenGoals, goals, diagnostics);
    return first ? [detail ? first : await this.#illustrated(first, compilation, writtenGoals), ...rest] : [];
  }
}
