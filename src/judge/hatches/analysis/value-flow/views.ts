/** Follows a value back through the attempt, to the other types under which it has been seen. */
import ts from "typescript";
import { isAccess, isAssignment, resultsOf } from "../../../syntax";
import { givesElementTo } from "../built-in-methods";
import { enter, frameAround, isAlwaysReached, type Frame } from "./frames";
import { ELEMENT, keyOf, RESULT, typeAlong, type Key } from "./paths";
import { isChoice } from "../positions";
import type { RuleContext } from "../context";

/** A value as one expression sees it: `node` itself, or the part of it that `path` leads to. */
export interface View {
  readonly node: ts.Expression;
  readonly path: readonly Key[];
  readonly frame?: Frame;
  /** For an argument or a returned value, the type that `node` was passed as, in the terms of its own frame. */
  readonly passedAs?: ts.Type;
}

const MAX_CHAIN = 24;

export function typeOfView(context: RuleContext, { node, path }: View): ts.Type | undefined {
  return typeAlong(context.checker, context.typeOf(node), path);
}

export function isLiteral(node: ts.Node): node is ts.ObjectLiteralExpression | ts.ArrayLiteralExpression {
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
}

/** `start` and the views behind it, for as long as there is only one place that the value can have come from. */
export function certainViews(context: RuleContext, start: View): View[] {
  const isThere = ({ node }: View): boolean =>
    !(context.typeOf(node).flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null));
  const chain = [start];
  for (const view of chain) {
    const [only, other] = earlierViews(context, view).filter(isThere);
    if (only && !other && chain.length < MAX_CHAIN && isStillMeant(context, view, only)) chain.push(only);
  }
  return chain;
}

/** A test may have ruled the earlier value out, and a named list may have gained other elements since. */
function isStillMeant(context: RuleContext, { node, path }: View, earlier: View): boolean {
  if (ts.isArrayLiteralExpression(node) && path[0] === ELEMENT)
    return !ts.hasOnlyExpressionInitializer(node.parent);
  const declaration = ts.isIdentifier(node) && context.declarationOf(node);
  if (!declaration || context.typeOf(node) === context.typeOf(declaration)) return true;
  const type = typeAlong(
    context.checker,
    context.typeOf(earlier.node),
    earlier.path.slice(0, earlier.path.length - path.length),
  );
  return (
    type !== undefined &&
    context.checker.isTypeAssignableTo(context.checker.getNonNullableType(type), context.typeOf(node))
  );
}

/** One step back: the views that this one took its value from. None means that it starts here, or is not known. */
export function earlierViews(context: RuleContext, { node, path, frame }: View): View[] {
  const at = (earlier: ts.Expression, along = path): View => ({ node: earlier, path: along, frame });
  const [key, ...rest] = path;

  if (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isAssertionExpression(node)
  )
    return [at(node.expression)];
  if (ts.isConditionalExpression(node)) return [at(node.whenTrue), at(node.whenFalse)];
  if (isChoice(node) && node.operatorToken.getText() !== "&&") return [at(node.left), at(node.right)];
  if (ts.isIdentifier(node)) return viewsBehindName(context, node, path, frame);
  if (isAccess(node)) {
    const value = onlyValueOfField(context, node);
    return [value ? at(value) : at(node.expression, [keyOf(context.checker, node), ...path])];
  }
  if (ts.isCallExpression(node)) {
    const inner = enter(context, node, frame);
    if (!inner) return [at(node.expression, [RESULT, ...path])];
    const passedAs = context.checker.getSignatureFromDeclaration(inner.callee)?.getReturnType();
    return resultsOf(inner.callee).map((value) => ({ node: value, path, frame: inner, passedAs }));
  }
  if (ts.isObjectLiteralExpression(node) && !context.assignsProperty(String(key))) {
    const member = node.properties.findLast(
      (each) => ts.isSpreadAssignment(each) || (each.name && keyOf(context.checker, each.name) === key),
    );
    if (member && ts.isPropertyAssignment(member)) return [at(member.initializer, rest)];
    return member && ts.isShorthandPropertyAssignment(member) ? [at(member.name, rest)] : [];
  }
  if (ts.isArrayLiteralExpression(node) && (key === ELEMENT || typeof key === "number")) {
    const isExact = key !== ELEMENT && !node.elements.some(ts.isSpreadElement);
    return (isExact ? node.elements.slice(key, key + 1) : node.elements).map((element) =>
      ts.isSpreadElement(element) ? at(element.expression, [ELEMENT, ...rest]) : at(element, rest),
    );
  }
  return [];
}

function viewsBehindName(
  context: RuleContext,
  use: ts.Identifier,
  path: readonly Key[],
  inner?: Frame,
): View[] {
  const declaration = context.declarationOf(use);
  if (declaration?.getSourceFile() !== context.attempt) return [];
  const frame = frameAround(declaration, inner);
  if (frame && !isAlwaysReached(use, frame.callee)) return [];

  const last = context.writesTo(declaration).findLast(({ parent }) => parent.end <= use.pos);
  if (!last) return viewsBehindDeclaration(context, declaration, path, frame);
  const value = assignedTo(last);
  // Only an assignment that every way to the use must pass says what the variable holds.
  const statement = last.parent.parent;
  const isCertain = ts.isExpressionStatement(statement) && use.end <= statement.parent.end;
  return value && isCertain ? [{ node: value, path, frame }] : [];
}

function viewsBehindDeclaration(
  context: RuleContext,
  node: ts.Node,
  path: readonly Key[],
  frame?: Frame,
): View[] {
  if (ts.isBindingElement(node) && !node.dotDotDotToken && !node.initializer) {
    const pattern = node.parent;
    const key = ts.isArrayBindingPattern(pattern)
      ? pattern.elements.indexOf(node)
      : keyOf(context.checker, node.propertyName ?? node.name);
    return viewsBehindDeclaration(context, pattern.parent, [key, ...path], frame);
  }
  if (ts.isVariableDeclaration(node)) {
    const loop = node.parent.parent;
    if (ts.isForOfStatement(loop)) return [{ node: loop.expression, path: [ELEMENT, ...path], frame }];
    return node.initializer ? [{ node: node.initializer, path, frame }] : [];
  }
  if (!ts.isParameter(node)) return [];
  const list = listVisitedBy(context, node);
  if (list) return [{ node: list, path: [ELEMENT, ...path], frame }];
  if (node.parent !== frame?.callee) return [];
  const given = frame.given.get(node);
  if (given) return [{ ...given, path, frame: frame.caller }];
  return node.initializer ? [{ node: node.initializer, path, frame }] : [];
}

function listVisitedBy(context: RuleContext, parameter: ts.ParameterDeclaration): ts.Expression | undefined {
  const { parameters, parent: call } = parameter.parent;
  if (!ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
  const { expression: list, name } = call.expression;
  const isList = context.checker.isArrayLikeType(context.typeOf(list));
  return isList && givesElementTo(name.text, parameters.indexOf(parameter)) ? list : undefined;
}

/** For `this.field`, the one value that its own class ever gives it. */
function onlyValueOfField(context: RuleContext, access: ts.AccessExpression): ts.Expression | undefined {
  if (!ts.isPropertyAccessExpression(access) || access.expression.kind !== ts.SyntaxKind.ThisKeyword)
    return undefined;
  const field = context.declarationOf(access.name);
  if (!field || !ts.isPropertyDeclaration(field)) return undefined;
  if (field.parent !== ts.findAncestor(access, ts.isClassLike)) return undefined;

  const values = [
    ...(field.initializer ? [field.initializer] : []),
    ...context.writesTo(field).map(assignedTo),
  ];
  return values.length === 1 ? values[0] : undefined;
}

function assignedTo({ parent }: ts.Node): ts.Expression | undefined {
  return isAssignment(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ? parent.right
    : undefined;
}
