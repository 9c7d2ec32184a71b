/** An error shows where a value is used, and its fix often belongs where the value's type was declared. */
import ts from "typescript";
import { descendants, nodeAt, placeOfNode, symbolOf } from "../../compiler/syntax";
import type { NextStep } from "../verdict";
import type { Place } from "../../compiler/shapes";
import type { PuzzleCompilation } from "../workspace";
import { fileAt } from "./goal-step";
import { codeLineFrom, linesAt } from "./shown-code";

const MOST_STEPS = 12;

/** The nearest of the attempt's own declarations that the code at fault takes its type from. */
export function withDeclaration(step: NextStep, compilation: PuzzleCompilation): NextStep {
  if (!step.diagnostic || step.kind === "syntax") return step;
  const { checker, subject: attempt, files } = compilation;
  const start = nodeAtFault(fileAt(compilation, step.place.file), step.place);
  const isAround = (declaration: ts.Node): boolean =>
    ts.findAncestor(start, (node) => node === declaration) !== undefined;

  const reached = new Set([start]);
  for (const node of reached) {
    if (reached.size > MOST_STEPS) break;
    const names = ts.isCallOrNewExpression(node) ? [node.expression] : [node];
    for (const name of names
      .flatMap(descendants)
      .filter(ts.isIdentifier)
      .sort((a, b) => b.end - a.end)) {
      const declaration = symbolOf(checker, name)?.declarations?.find((each) =>
        files.includes(each.getSourceFile()),
      );
      if (!declaration || isAround(declaration)) continue;
      const heading = ts.getNameOfDeclaration(declaration);
      if (heading && declaration.getSourceFile() === attempt && givesTypes(declaration)) {
        const place = placeOfNode(heading);
        const lines = linesAt(attempt, place).lines.map((line) => ({ ...line, mark: undefined }));
        const isShown =
          step.place.file === "puzzle.ts" && step.code.lines.some(({ number }) => number === place.line);
        return isShown ? step : { ...step, declared: { name: heading.getText(), place, lines } };
      }
      const source = sourceOf(declaration);
      if (source) reached.add(source);
    }
  }
  return step;
}

/** For an argument the call, for a property what it is read from, and for misuse its whole statement. */
function nodeAtFault(file: ts.SourceFile, { line, column, endLine, endColumn }: Place): ts.Node {
  const codeLine = codeLineFrom(file, line);
  const at = (row: number, col: number): number => file.getPositionOfLineAndCharacter(row - 1, 0) + col - 1;
  if (codeLine !== line) {
    const inner = nodeAt(file, at(codeLine, 1));
    const statement = ts.findAncestor(inner, ts.isStatement) ?? inner;
    return ts.isExpressionStatement(statement) ? statement.expression : statement;
  }
  const first = nodeAt(file, at(line, column));
  const node = ts.findAncestor(first, ({ end }) => end >= at(endLine, endColumn)) ?? first;
  const { parent } = node;
  if (ts.isSourceFile(node)) return first;
  if (ts.isCallOrNewExpression(parent)) return parent;
  if (ts.isVariableDeclaration(parent) && parent.name === node) return parent.initializer ?? node;
  return ts.isPropertyAccessExpression(parent) && parent.name === node ? parent.expression : node;
}

function givesTypes(node: ts.Node): boolean {
  if (ts.isVariableDeclaration(node))
    return node.initializer !== undefined && ts.isFunctionLike(node.initializer);
  return (
    ts.isFunctionLike(node) ||
    ts.isClassDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    ts.isPropertySignature(node)
  );
}

/** Where a variable gets its type: an annotation, its value, or the call that its callback is given to. */
function sourceOf(declaration: ts.Node): ts.Node | undefined {
  const whole = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
  if (ts.isParameter(whole) && !whole.type) {
    const holder = ts.findAncestor(
      whole,
      (node) => ts.isCallOrNewExpression(node) || ts.isVariableDeclaration(node),
    );
    return holder && ts.isVariableDeclaration(holder) ? holder.type : holder;
  }
  return ts.isParameter(whole) || ts.isVariableDeclaration(whole)
    ? (whole.type ?? whole.initializer)
    : undefined;
}
