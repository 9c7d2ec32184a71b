import { MAX_FILE_BYTES } from "../pack/limits";
import type { PuzzleCode } from "../pack/pack";
import { RecentCache } from "../common/recent-cache";
import { isStackOverflow } from "../common/stack-overflow";
import { LIMIT_MESSAGES } from "./limits";
import { counterExamplesOf } from "./next-step/counter-examples";
import { withCrash } from "./next-step/crash";
import { withDeclaration } from "./next-step/declared-at";
import { nextStepOf } from "./next-step/next-step";
import type { Notes } from "./notes/notes";
import { Packages, type ReadPackages } from "./packages";
import { NO_FINDINGS, runPipeline, type PipelineRun, type Results } from "./pipeline";
import type { OnPhase } from "../sandbox/shapes";
import { printedBy } from "./running/printed";
import { Sandbox, type LoadWasm, type Printed } from "../sandbox/sandbox";
import { limitVerdict, verdictOf, type Findings, type NextStep, type Verdict } from "./verdict";
import { Workspace } from "./workspace";
import type { ReadLib } from "../compiler/memory-host";
import { loadJsxTransform, packagesBehindJsx } from "../compiler/jsx";
import { specifiersIn } from "../compiler/shapes";
import { jsxFilesOf, type AnyCode } from "./jsx-files";

/** What the judge needs from the platform that it runs on. */
export interface JudgeHost {
  readonly readLib: ReadLib;
  /** For a host whose `readLib` leaves comments out: those libs again, by name, with their comments. */
  readonly documentedLibs?: () => Promise<Readonly<Record<string, string>>>;
  readonly loadWasm: LoadWasm;
  readonly readPackages: ReadPackages;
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
  readonly #packages: Packages;
  #notes?: Notes;
  #workspaces = new RecentCache<string, Workspace>(MAX_WORKSPACES);

  constructor(host: JudgeHost) {
    this.#host = host;
    this.#sandbox = new Sandbox(host.loadWasm);
    this.#packages = new Packages(host.readPackages);
  }

  /** Loose code runs in the same engine as tests do, so that it is loaded only once. */
  get sandbox(): Sandbox {
    return this.#sandbox;
  }

  /**
   * The warm compiler for some options, and for the packages that the code imports, which the sandbox is then ready for too.
   * Throws an `OptionsError` when the options are unusable.
   */
  async workspace(code: AnyCode, text?: string): Promise<Workspace> {
    const { compilerOptions, packageIds, starter, checks, moreChecks, library, packLibrary } = code;
    const all = [text, starter, checks, moreChecks, library, packLibrary].join("\n");
    const hasJsx = jsxFilesOf(code, text).length > 0;
    const imported = [...specifiersIn(all), ...(hasJsx ? packagesBehindJsx(compilerOptions, all) : [])];
    const packages = await this.#packages.behind(imported, packageIds);
    if (hasJsx) await loadJsxTransform();
    this.#sandbox.packages = packages;
    const key = JSON.stringify([compilerOptions, packages.map(({ id }) => id)]);
    const workspace =
      this.#workspaces.take(key) ?? (await Workspace.open(compilerOptions, this.#host.readLib, packages));
    return this.#workspaces.set(key, workspace);
  }

  /** Starts to load the sandbox if the puzzle may run tests, so that it can arrive while the types are checked. */
  prepareSandbox({ checks, moreChecks = "", library = "", packLibrary = "" }: PuzzleCode): void {
    if (/runTest|propertyTest|assert/.test(checks + moreChecks + library + packLibrary))
      this.#sandbox.prepare();
  }

  /** `onPhase` is told whenever it waits for the sandbox, tests start, or type checking starts again. */
  async judge(puzzle: PuzzleCode, attempt: string, onPhase: OnPhase = () => undefined): Promise<Verdict> {
    if (new TextEncoder().encode(attempt).length > MAX_FILE_BYTES) return limitVerdict(LIMIT_MESSAGES.size);
    const workspace = await this.workspace(puzzle, attempt);
    try {
      const context = { puzzle, sandbox: this.#sandbox, onPhase };
      const run = await runPipeline(workspace, attempt, context);
      if (puzzle.detail === "status")
        return { ...verdictOf(NO_FINDINGS), status: run.hasPassed ? "solved" : "unsolved" };
      const verdict = verdictOf(await this.#findings(run, puzzle));
      if (verdict.status === "solved" || attempt === puzzle.starter || !puzzle.wrongAnswers?.length)
        return verdict;
      const note = await (
        await this.#loadNotes()
      )?.noteFor(puzzle, attempt, verdict, async (code) => {
        onPhase("checking");
        const plain: PuzzleCode = { ...puzzle, detail: "findings" };
        return this.#findings(await runPipeline(workspace, code, { ...context, puzzle: plain }), plain);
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
    return printedBy(
      (await this.workspace(puzzle, attempt)).compile(puzzle, attempt),
      this.#sandbox,
      onPhase,
    );
  }

  /** A visit's first verdict has no note, so this code is fetched later. If it does not come, the verdict stands without one. */
  async #loadNotes(): Promise<Notes | undefined> {
    const loaded = await import("./notes/notes").catch(() => undefined);
    return (this.#notes ??= loaded && new loaded.Notes());
  }

  /** What the pipeline found, with the counter-examples and the next step that follow from it. */
  async #findings({ hasPassed, checks, moreChecks }: PipelineRun, puzzle: PuzzleCode): Promise<Findings> {
    const { detail, starter } = puzzle;
    const { findings } = checks;
    if (moreChecks) {
      const { goals, diagnostics } = moreChecks.findings;
      const [first, ...rest] = counterExamplesOf(
        moreChecks.compilation,
        moreChecks.writtenGoals,
        goals,
        diagnostics,
      );
      const next = first && (detail ? first : await this.#illustrated(first, moreChecks, starter));
      return { ...findings, counterExamples: next ? [next, ...rest] : [], next };
    }
    if (hasPassed) return findings;
    const next = detail ? undefined : nextStepOf(checks.compilation, checks.writtenGoals, findings, puzzle);
    return { ...findings, next: next && (await this.#illustrated(next, checks, starter)) };
  }

  #illustrated(step: NextStep, { compilation, writtenGoals }: Results, starter: string): Promise<NextStep> {
    return withCrash(withDeclaration(step, compilation, starter), compilation, writtenGoals, this.#sandbox);
  }
}
