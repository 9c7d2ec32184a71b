import type { Judge } from "../judge/judge";
import type { OnPhase } from "../sandbox/shapes";
import { completionDetail, completions, hover, signatureHelp } from "../compiler/language";
import type { Cursor } from "../compiler/shapes";
import { withoutLayout } from "../compiler/layout";
import type { Printed } from "../sandbox/sandbox";
import type { Diagnostic } from "../explain/shapes";
import { verdictOf, type FileName, type Verdict } from "../judge/verdict";
import { CHECKS_MODULE, type PuzzleCompilation, type Workspace } from "../judge/workspace";
import type { PuzzleCode } from "../pack/pack";

const MAX_CALLS = 300;

/** What every operation is about: a puzzle, and the text that stands in for its starter. */
export interface Context {
  readonly judge: Judge;
  readonly workspace: Workspace;
  readonly puzzle: PuzzleCode;
  readonly text: string;
  readonly onPhase: OnPhase;
}

function compile({ workspace, puzzle, text }: Context): PuzzleCompilation {
  return workspace.compile(puzzle, text);
}

function compiled<Args extends unknown[], Result>(
  ask: (compilation: PuzzleCompilation, ...args: Args) => Result,
): (context: Context, ...args: Args) => Result {
  return (context, ...args) => ask(compile(context), ...args);
}

/** Makes operations whose code is fetched when one is first asked for. */
function onDemand<Module>(load: () => Promise<Module>) {
  return <Args extends unknown[], Result>(ask: (module: Module, context: Context, ...args: Args) => Result) =>
    async (context: Context, ...args: Args): Promise<Awaited<Result>> =>
      await ask(await load(), context, ...args);
}

const auditing = onDemand(() => import("../audit/in-worker"));
const drawing = onDemand(() => import("../explain/diagram/type-graph"));
const tracing = onDemand(() => import("../explain/on-demand"));

/** Everything that the worker can be asked. */
export const OPERATIONS = {
  judge: ({ judge, puzzle, text, onPhase }: Context): Promise<Verdict> => judge.judge(puzzle, text, onPhase),
  printed: ({ judge, puzzle, text, onPhase }: Context): Promise<Printed | undefined> =>
    judge.printed(puzzle, text, onPhase),
  mutants: auditing(({ mutantsOf }, { puzzle, text }) => mutantsOf(puzzle.starter, text)),
  attacks: auditing(({ attacksOn }, { judge, puzzle, text }) => attacksOn(judge, puzzle, text)),
  accidentalRefusals: auditing(({ accidentalRefusals }, { workspace, puzzle, text }) =>
    accidentalRefusals(workspace, puzzle, text),
  ),
  withoutLayout: ({ text }: Context): string => withoutLayout(text),
  typeGraph: drawing(({ typeGraph }, { workspace, puzzle, text }) =>
    typeGraph(workspace.recompiler(puzzle, text)),
  ),
  explainCode: tracing(({ explainCode }, context) =>
    verdictOf({ ...explainCode(compile(context)), goals: [], output: [] }),
  ),
  genericCalls: tracing(({ genericCalls }, context, file: FileName) =>
    genericCalls(compile(context), file, CHECKS_MODULE).slice(0, MAX_CALLS),
  ),
  traceType: tracing(({ traceType }, context, cursor: Cursor) => traceType(compile(context), cursor)),
  breakingChoice: tracing(({ breakingChoice }, context, text: string, diagnostic: Diagnostic) =>
    breakingChoice(context.workspace.recompiler(context.puzzle, text), text, diagnostic),
  ),
  hover: compiled(hover),
  completions: compiled(completions),
  completionDetail: compiled(completionDetail),
  signatureHelp: compiled(signatureHelp),
};
