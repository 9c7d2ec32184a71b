/** An error shows where a value is used, and its fix often belongs where the value's type was declared. */
import ts from "typescript";
import type { Place } from "../../compiler/shapes";
import { descendants, isAssignment, nodeAt, symbolOf, withoutParentheses } from "../../compiler/syntax";
import type { PuzzleCompilation } from "../workspace";
import { fileAt } from "./goal-step";
import { codeLineFrom, offsetIn } from "./shown-code";

/** The way back from some code to what gave it its types, the nearest first. */
export interface Trail {
  /** The code at fault, and then the values and annotations that it takes its type from. */
  readonly sources: readonly ts.Node[];
  /** The declarations that those name, apart from any that the code at fault is inside. */
  readonly declarations: readonly ts.Declaration[];
}

const MOST_STEPS = 12;

export function trailFrom(compilation: PuzzleCompilation, place: Place): Trail {
  const { checker, files } = compilation;
  const start = nodeAtFault(fileAt(compilation, place.file), place);
  const sources = new Set([start]);
  const declarations: ts.Declaration[] = [];
  for (const node of sources) {
    if (sources.size > MOST_STEPS) break;
    for (const name of namesIn(node)) {
      const declaration = symbolOf(checker, name)?.declarations?.find((each) =>
        files.includes(each.getSourceFile()),
      );
      if (!declaration || ts.findAncestor(start, (each) => each === declaration)) continue;
      declarations.push(declaration);
      const source = sourceOf(declaration);
      if (source) sources.add(source);
    }
  }
  return { sources: [...sources], declarations };
}

/** The last link of a chain of values gives its type, and so does the first name of a generic type. */
function namesIn(node: ts.Node): ts.Identifier[] {
  const names = descendants(ts.isCallOrNewExpression(node) ? node.expression : node).filter(ts.isIdentifier);
  return ts.isTypeNode(node) ? names : names.sort((a, b) => b.end - a.end);
}

/** For an argument the call, for an attribute its tag, for a property what it is read from, and for misuse its whole statement. */
function nodeAtFault(file: ts.SourceFile, { line, column, endLine, endColumn }: Place): ts.Node {
  const codeLine = codeLineFrom(file, line);
  if (codeLine !== line) {
    const inner = nodeAt(file, offsetIn(file, codeLine, 1));
    const statement = ts.findAncestor(inner, ts.isStatement) ?? inner;
    return ts.isExpressionStatement(statement) ? statement.expression : statement;
  }
  const first = nodeAt(file, offsetIn(file, line, column));
  const marked = ts.findAncestor(first, ({ end }) => end >= offsetIn(file, endLine, endColumn)) ?? first;
  if (ts.isSourceFile(marked)) return first;
  if (ts.isBinaryExpression(marked)) return marked;
  const wanted = typeWantedOfLiteral(marked);
  if (wanted) return wanted;
  const node = literalAround(marked);
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent;
  if (ts.isJsxAttributes(parent)) return parent.parent.tagName;
  if (ts.isBindingElement(parent)) return sourceOf(parent) ?? node;
  if (isAssignment(parent) && parent.left === node && parent.right.getText() !== "undefined")
    return parent.right;
  if (ts.isVariableDeclaration(parent))
    return (parent.name === node ? parent.initializer : node !== marked && parent.type) || node;
  return ts.isPropertyAccessExpression(parent) && parent.name === node ? parent.expression : node;
}

/** An object that is refused as a whole lacks something, so the values of the members that it has are not at fault. */
function typeWantedOfLiteral(marked: ts.Node): ts.TypeNode | undefined {
  const { parent } = marked;
  const isObject = (value?: ts.Node): boolean =>
    value !== undefined && ts.isObjectLiteralExpression(withoutParentheses(value));
  if (ts.isVariableDeclaration(parent) && parent.name === marked)
    return isObject(parent.initializer) ? parent.type : undefined;
  const result = ts.isReturnStatement(marked)
    ? marked.expression
    : ts.findAncestor(
        marked,
        (each) => ts.isArrowFunction(each.parent) || (!ts.isParenthesizedExpression(each.parent) && "quit"),
      );
  return isObject(result) ? ts.findAncestor(parent, ts.isFunctionLike)?.type : undefined;
}

/** A member of an object or an element of a list is held to the type that the whole literal must have. */
function literalAround(node: ts.Node): ts.Node {
  const { parent } = node;
  const isPart =
    ts.isObjectLiteralElement(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isArrayLiteralExpression(parent);
  return isPart && !ts.isFunctionLike(parent) ? literalAround(parent) : node;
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
