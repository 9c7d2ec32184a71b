import { Judge, type JudgeHost } from "../judge/judge";
import { loadEditorHelp } from "../compiler/language";
import { LoadingError } from "../common/loading-error";
import { OptionsError } from "../compiler/options";
import { messageOf } from "../common/problem";
import { OPERATIONS, type Context } from "./operations";
import type { Reply, Request } from "./protocol";
import { isLoose } from "./code";
import { optionsForLoose } from "./loose-code";

const SHOW_COMMENTS: readonly string[] = ["hover", "completionDetail", "signatureHelp"];

const NEED_HELP_CODE: readonly string[] = ["completions", "completionDetail", "signatureHelp"];
/** Verdicts wait behind the editor's questions, so these wait no longer for a download, and then do without it. */
const HELP_PATIENCE_MS = 5_000;

function ifInTime<T>(loading?: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    setTimeout(() => resolve(undefined), HELP_PATIENCE_MS);
    Promise.resolve(loading).then(resolve, () => resolve(undefined));
  });
}

/** The inside of a worker: gives the function that handles its requests. */
export function serve(host: JudgeHost, reply: (reply: Reply) => void): (request: Request) => Promise<void> {
  const judge = new Judge({ ...host, readLib: (name) => host.readLib(name).catch(LoadingError.throwFor) });

  return async ({ operation, code, text, args }) => {
    try {
      const workspace = await judge.workspace(
        isLoose(code) ? { compilerOptions: optionsForLoose(code) } : code,
      );
      if (operation === "judge" && !isLoose(code)) judge.prepareSandbox(code);
      const [libs = {}] = await Promise.all([
        SHOW_COMMENTS.includes(operation) ? ifInTime(host.documentedLibs?.()) : undefined,
        NEED_HELP_CODE.includes(operation) && ifInTime(loadEditorHelp()),
      ]);
      workspace.host.replaceLibs(libs);
      reply({ kind: "checking" });
      const context: Context = {
        judge,
        workspace,
        code,
        text,
        onPhase: (kind) => reply({ kind }),
      };
      const result: unknown = await Reflect.apply(OPERATIONS[operation], undefined, [context, ...args]);
      reply({ kind: "done", result, needsNewWorker: judge.hasOverflowed });
    } catch (error) {
      const cause =
        error instanceof OptionsError ? "options" : error instanceof LoadingError ? "loading" : "compiler";
      const prefix = cause === "compiler" ? "The compiler gave up on this code: " : "";
      reply({ kind: "failed", cause, message: prefix + messageOf(error) });
    }
  };
}
