/** What an attempt prints where no test runs it. This is asked for apart from a verdict, and so cannot change one. */
import ts from "typescript";
import type { OnPhase } from "../../sandbox/shapes";
import { emitProgram } from "./emit";
import type { Printed, Sandbox } from "../../sandbox/sandbox";
import { descendants } from "../../compiler/syntax";
import type { PuzzleCompilation } from "../workspace";

/** Runs the attempt without its checks. Gives nothing if it does not parse or does not use `console`. */
export async function printedBy(
  compilation: PuzzleCompilation,
  sandbox: Sandbox,
  onPhase: OnPhase,
): Promise<Printed | undefined> {
  const { program, subject: attempt, checks, files } = compilation;
  const usesConsole = descendants(attempt).some((node) => ts.isIdentifier(node) && node.text === "console");
  if (!usesConsole || program.getSyntacticDiagnostics(attempt).length > 0) return undefined;
  const withoutChecks = { ...compilation, files: files.filter((file) => file !== checks) };
  return sandbox.load(emitProgram(withoutChecks, []), onPhase);
}
