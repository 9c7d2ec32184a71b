/** The tests that decide whether an attempt is solved, and the order in which they are made. */
import { compilerErrors, type CompilerErrors, type Recompile } from "../compiler/compilation";
import { answerQueries } from "../explain/queries";
import { findHatches, reviewHatches } from "../hatches/find-hatches";
import type { PuzzleCode } from "../pack/pack";
import type { Sandbox } from "../sandbox/sandbox";
import type { OnPhase } from "../sandbox/shapes";
import { describeError } from "./diagnostics";
import { findGoals, type WrittenGoal } from "./goals/goals";
import { tryGoals } from "./goals/try-goals";
import type { ChecksFile, Findings } from "./verdict";
import type { PuzzleCompilation, Workspace } from "./workspace";

/** The attempt compiled with one file of checks, and what the tests have found there so far. */
export interface Results {
  readonly checksFile: ChecksFile;
  readonly compilation: PuzzleCompilation;
  readonly recompile: Recompile;
  errors: CompilerErrors;
  writtenGoals: readonly WrittenGoal[];
  findings: Findings;
}

export interface PipelineRun {
  readonly hasPassed: boolean;
  readonly checks: Results;
  /** Missing when the puzzle has none, or a fault was found before them. */
  readonly moreChecks?: Results;
}

interface TestContext {
  readonly puzzle: PuzzleCode;
  readonly sandbox: Sandbox;
  readonly onPhase: OnPhase;
}

/** Adds what it finds to `results`, and says whether the attempt passed. */
type Test = (results: Results, context: TestContext) => boolean | Promise<boolean>;

/** Tests that are all made, whatever the first of them finds. The pipeline stops after a stage that finds a fault. */
type Stage = readonly [ChecksFile, ...Test[]];

export const NO_FINDINGS: Findings = {
  parses: true,
  diagnostics: [],
  queries: [],
  hatches: [],
  goals: [],
  output: [],
};

/** A learner is shown every fault against `checks.ts` at once, and `more-checks.ts` only when there is none. */
const FOR_FINDINGS: readonly Stage[] = [
  ["checks.ts", compiles, hasNoHatch, meetsGoals],
  ["more-checks.ts", compiles, meetsGoals],
];

/** The same tests, the cheapest first. The goals in `more-checks.ts` take longer to compile than to run. */
const FOR_STATUS: readonly Stage[] = [
  ["checks.ts", compiles],
  ["checks.ts", meetsGoals],
  ["more-checks.ts", meetsGoals],
  ["more-checks.ts", compiles],
  ["checks.ts", hasNoHatch],
];

export async function runPipeline(
  workspace: Workspace,
  attempt: string,
  context: TestContext,
): Promise<PipelineRun> {
  const { puzzle, onPhase } = context;
  const compile = (checksFile: ChecksFile): Results => ({
    checksFile,
    compilation: workspace.compile(puzzle, attempt, checksFile),
    recompile: workspace.recompiler(puzzle, attempt, checksFile),
    errors: { all: [], parses: true },
    writtenGoals: [],
    findings: NO_FINDINGS,
  });
  const stages = (puzzle.detail === "status" ? FOR_STATUS : FOR_FINDINGS).filter(
    ([file]) => file === "checks.ts" || puzzle.moreChecks !== undefined,
  );

  const checks = compile("checks.ts");
  let moreChecks: Results | undefined;
  let hasPassed = true;
  for (const [index, [file, ...tests]] of stages.entries()) {
    // The stage before may have left the watchdog timing the sandbox.
    if (index > 0) onPhase("checking");
    const results = file === "checks.ts" ? checks : (moreChecks ??= compile(file));
    for (const test of tests) hasPassed = (await test(results, context)) && hasPassed;
    if (!hasPassed) break;
  }
  return { hasPassed, checks, moreChecks };
}

function compiles(results: Results, { puzzle }: TestContext): boolean {
  const { compilation, checksFile } = results;
  const isMoreChecks = checksFile === "more-checks.ts";
  // By the time of `more-checks.ts`, the other files are known to be clean.
  const files = isMoreChecks ? [compilation.checks] : compilation.files;
  // A status needs no words for an error, and no file after the first that has one.
  if (puzzle.detail === "status")
    return files.every((file) => compilerErrors({ ...compilation, files: [file] }).all.length === 0);

  const errors = compilerErrors({ ...compilation, files });
  results.errors = errors;
  results.findings = {
    ...results.findings,
    parses: errors.parses,
    diagnostics: errors.all.map((error) => describeError(compilation, error)),
    queries: isMoreChecks ? [] : answerQueries(compilation),
  };
  return errors.all.length === 0;
}

function hasNoHatch(results: Results, { puzzle }: TestContext): boolean {
  const { compilation, errors } = results;
  if (puzzle.detail === "status") return findHatches(compilation, puzzle.allow, errors).length === 0;
  results.findings = { ...results.findings, ...reviewHatches(compilation, puzzle.allow, errors) };
  return results.findings.hatches.length === 0;
}

async function meetsGoals(results: Results, { sandbox, onPhase }: TestContext): Promise<boolean> {
  const { compilation, recompile, errors } = results;
  results.writtenGoals = findGoals(compilation);
  const tried = await tryGoals(compilation, recompile, results.writtenGoals, errors, sandbox, onPhase);
  results.findings = { ...results.findings, ...tried };
  return tried.goals.every(({ outcome }) => outcome.state === "met");
}
