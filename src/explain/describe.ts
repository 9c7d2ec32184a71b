import ts from "typescript";
import { explain } from "./explain";
import type { Sentences } from "./plain";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { Diagnostic } from "./shapes";
import type { Compilation } from "../compiler/compilation";

/** `sentences` take the place of the usual ones, for a caller who knows more about the file. */
export function describeDiagnostic(
  compilation: Compilation,
  error: ts.DiagnosticWithLocation,
  sentences?: Sentences,
): Diagnostic {
  const { code, messageText, file, start, length } = error;
  return {
    code,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    place: placeOf(file, start, start + length),
    within: declarationsAround(nodeAt(file, start)),
    explanation: explain(compilation, error, sentences),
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
