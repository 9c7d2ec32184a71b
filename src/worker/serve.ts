import { Judge, type JudgeHost } from "../judge/judge";
import { PuzzleError } from "../judge/options";
import { messageOf } from "../pack/problem";
import { OPERATIONS, type Context } from "./operations";
import type { Reply, Request } from "./protocol";

const SHOW_COMMENTS: readonly string[] = ["hover", "completionDetail", "signatureHelp"];

class LoadingError extends Error {}

/** The inside of a worker: gives the function that handles its requests. */
export function serve(host: JudgeHost, reply: (reply: Reply) => void): (request: Request) => Promise<void> {
  const loading = (error: unknown): never => {
    throw new LoadingError(messageOf(error));
  };
  const judge = new Judge({
    readLib: (name) => host.readLib(name).catch(loading),
    loadWasm: host.loadWasm,
  });

  return async ({ operation, puzzle, text, args }) => {
    try {
      const [workspace] = await Promise.all([
        judge.workspace(puzzle),
        operation === "judge" && judge.prepareSandbox(puzzle).catch(loading),
      ]);
      // Help is still given, without its words, if the comments cannot be fetched.
      if (SHOW_COMMENTS.includes(operation))
        workspace.replaceLibs((await host.documentedLibs?.().catch(() => undefined)) ?? {});
      reply({ kind: "checking" });
      const context: Context = {
        judge,
        workspace,
        puzzle,
        text,
        onPhase: (kind) => reply({ kind }),
      };
      const result: unknown = await Reflect.apply(OPERATIONS[operation], undefined, [context, ...args]);
      reply({ kind: "done", result, isSpent: judge.hasOverflowed });
    } catch (error) {
      const cause =
        error instanceof PuzzleError ? "puzzle" : error instanceof LoadingError ? "loading" : "compiler";
      const prefix = cause === "compiler" ? "The compiler gave up on this code: " : "";
      reply({ kind: "failed", cause, message: prefix + messageOf(error) });
    }
  };
}
