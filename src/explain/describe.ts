import ts from "typescript";
import { stepsOf } from "./chain";
import { explain } from "./explain";
import { habitBehind } from "./habits";
import { nameFromElsewhere, nameFromNowhere } from "./names";
import type { Sentences } from "./plain";
import { nodeAt, placeOf } from "../compiler/syntax";
import type { Diagnostic, Explanation } from "./shapes";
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
    explanation: explanationOf(compilation, error, sentences),
  };
}

/** A habit or an unknown name is the whole story, so what else the compiler made of that code is left out. */
function explanationOf(
  compilation: Compilation,
  error: ts.DiagnosticWithLocation,
  sentences?: Sentences,
): Explanation {
  const steps = stepsOf(error.code, error.messageText);
  const known = nameFromElsewhere(compilation, error);
  const habit = known ? undefined : habitBehind(compilation, error);
  if (habit) return { steps, ...habit };
  const explanation = explain(compilation, error, sentences);
  return { ...explanation, plain: known ?? nameFromNowhere(compilation, error) ?? explanation.plain };
}

/** A local variable would read as a property of the function that holds it. */
function isTopVariable(node: ts.Node): node is ts.VariableDeclaration {
  return (
    ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) && !ts.findAncestor(node, ts.isFunctionLike)
  );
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
      isTopVariable(node)
    ) {
      const name = ts.isConstructorDeclaration(node) ? "constructor" : node.name?.getText();
      if (name) names.unshift(name);
    }
  }
  return names.join(".");
}
