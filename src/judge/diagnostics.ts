import ts from "typescript";
import { explain } from "../explain/explain";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { Diagnostic } from "./verdict";
import type { Compilation } from "./workspace";

export interface CompilerErrors {
  readonly all: readonly ts.DiagnosticWithLocation[];
  /** Whether every file parses. When one does not, `all` holds only syntax errors, as it would from `tsc`. */
  readonly parses: boolean;
}

export function compilerErrors({
  program,
  files,
  attempt,
}: Pick<Compilation, "program" | "files" | "attempt">): CompilerErrors {
  const syntax = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (syntax.length > 0) return { all: syntax, parses: false };
  const all = files
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map((error) => ({
      ...error,
      file: error.file ?? attempt,
      start: error.start ?? 0,
      length: error.length ?? 0,
    }));
  return { all, parses: true };
}

export function describeDiagnostic(compilation: Compilation, error: ts.DiagnosticWithLocation): Diagnostic {
  const { code, messageText, file, start, length } = error;
  return {
    code,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    place: placeOf(file, start, start + length),
    within: declarationsAround(nodeAt(file, start)),
    explanation: explain(compilation, error),
  };
}

function declarationsAround(inner: ts.Node): string {
  const names: string[] = [];
  for (let node = inner; !ts.isSourceFile(node); node = node.parent) {
    if (
      ts.isClassLike(node) ||
      ts.isClassElement(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isTypeAliasDeclaration(node) ||
      ts.isVariableDeclaration(node)
    ) {
      names.unshift(node.name?.getText() ?? (ts.isConstructorDeclaration(node) ? "constructor" : ""));
    }
  }
  return names.join(".");
}
