/** Follows a value back through the subject, to the other types under which it has been seen. */
import ts from "typescript";
import { isAccess, resultsOf, withoutParentheses } from "../../../compiler/syntax";
import { conductOf } from "../built-in-methods";
import type { RuleContext } from "../context";
import { isAlwaysReached, operatorOf, parentOf } from "../positions";
import { enter, frameAround, type Frame } from "./frames";
import { EACH, keyOf, propertyOf, RESULT, SOME, typeAlong, type Key } from "../paths";

/** A value as one expression sees it: `node` itself, or the part of it that `path` leads to. */
export interface View {
  readonly node: ts.Node;
  readonly path: readonly Key[];
  readonly frame?: Frame;
}

const MAX_VIEWS = 40;

export function typeOfView(context: RuleContext, { node, path }: View): ts.Type | undefined {
  return typeAlong(context.checker, context.typeOf(node), path);
}

/** `start`, and the views that it has on some run taken its value from, the nearest first. */
export function allViews(context: RuleContext, start: View): View[] {
  const views = [start];
  for (const view of views) {
    // The index may be that of an element that was added later.
    const isGuess = ts.isArrayLiteralExpression(view.node) && view.path[0] === SOME;
    if (!isGuess && views.length < MAX_VIEWS) views.push(...earlierViews(context, view));
  }
  return views;
}

/** One step back. None means that the value starts here, or that the trail is lost. */
export function earlierViews(context: RuleContext, { node, path, frame }: View): View[] {
  const { checker } = context;
  const at = (earlier: ts.Node, along = path): View => ({ node: earlier, path: along, frame });
  // A test, an overload or a generic key can tell the compiler more about a part than the type of the whole does.
  const partOf = (whole: ts.Node, key: Key): View[] => {
    const declared = typeOfView(context, at(whole, [key]))?.getNonNullableType();
    return declared && declared !== context.typeOf(node).getNonNullableType()
      ? []
      : [at(whole, [key, ...path])];
  };

  if (ts.isOuterExpression(node) || ts.isAwaitExpression(node)) return [at(node.expression)];
  if (ts.isConditionalExpression(node)) return [at(node.whenTrue), at(node.whenFalse)];
  if (ts.isBinaryExpression(node)) {
    if (["??", "||"].includes(operatorOf(node))) return [at(node.left), at(node.right)];
    return ["&&", ",", "="].includes(operatorOf(node)) ? [at(node.right)] : [];
  }
  if (ts.isIdentifier(node)) return viewsBehindName(context, node, path, frame);
  if (isAccess(node)) {
    const value = onlyValueOfField(context, node);
    return partOf(node.expression, keyOf(checker, node)).map((part) => (value ? at(value) : part));
  }
  if (ts.isCallExpression(node)) {
    const inner = enter(context, node, frame);
    if (!inner) return partOf(node.expression, RESULT);
    return resultsOf(inner.callee).map((result) => ({ node: result, path, frame: inner }));
  }
  if (ts.isArrayLiteralExpression(node)) return viewsAmong(node.elements, path, frame);

  const [key, ...rest] = path;
  if (!ts.isObjectLiteralExpression(node) || key === undefined || context.assignsProperty(String(key)))
    return [];
  const member = node.properties.findLast((each) =>
    ts.isSpreadAssignment(each)
      ? propertyOf(checker, context.typeOf(each.expression), key)
      : keyOf(checker, each.name) === key,
  );
  if (!member || ts.isAccessor(member)) return [];
  if (ts.isSpreadAssignment(member)) return [at(member.expression)];
  if (ts.isMethodDeclaration(member)) return [at(member, rest)];
  return [at(ts.isPropertyAssignment(member) ? member.initializer : member.name, rest)];
}

/** Those of an array's elements, or of a call's arguments, that `path` starts at. */
export function viewsAmong(list: readonly ts.Node[], [key, ...path]: readonly Key[], frame?: Frame): View[] {
  const [only, more] = list;
  if (only && !more && ts.isSpreadElement(only) && typeof key === "number")
    return [{ node: only.expression, path: [key, ...path], frame }];
  const isExact = typeof key === "number" && !list.slice(0, key + 1).some(ts.isSpreadElement);
  const chosen = isExact ? list.slice(key, key + 1) : key === SOME || key === EACH ? list : [];
  return chosen.map((node) =>
    ts.isSpreadElement(node)
      ? { node: node.expression, path: [EACH, ...path], frame }
      : { node, path, frame },
  );
}

function viewsBehindName(
  context: RuleContext,
  use: ts.Identifier,
  path: View["path"],
  inner?: Frame,
): View[] {
  const declaration = context.declarationOf(use);
  if (declaration?.getSourceFile() !== context.subject) return [];
  const frame = frameAround(declaration, inner);
  const last = context.writesTo(declaration).findLast(({ parent }) => parent.end <= use.pos);
  const value = last && assignedTo(last);
  // Only an assignment that every way to the use must pass says what the variable holds.
  const isCertain =
    value && ts.isExpressionStatement(last.parent.parent) && use.end <= last.parent.parent.parent.end;
  const views = !last
    ? viewsBehindDeclaration(context, declaration, use, path, frame)
    : isCertain
      ? [{ node: value, path, frame }]
      : [];

  // A test that has narrowed the name may have ruled the earlier value out.
  const narrowed = context.typeOf(use);
  return views.filter((view) => {
    if (narrowed === context.typeOf(declaration)) return true;
    const type = typeOfView(context, { ...view, path: view.path.slice(0, view.path.length - path.length) });
    return type && context.checker.isTypeAssignableTo(type.getNonNullableType(), narrowed);
  });
}

function viewsBehindDeclaration(
  context: RuleContext,
  node: ts.Node,
  use: ts.Node,
  path: View["path"],
  frame?: Frame,
): View[] {
  if (ts.isBindingElement(node) && !node.dotDotDotToken && !node.initializer)
    return viewsBehindDeclaration(
      context,
      node.parent.parent,
      use,
      [keyOf(context.checker, node), ...path],
      frame,
    );
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) return [];
  const list = listBehind(context, node);
  const start = node.initializer ? [{ node: node.initializer, path, frame }] : [];
  if (!list && ts.isVariableDeclaration(node)) return start;

  // Behind a test, there is no telling which elements or arguments get to the use.
  if (!isAlwaysReached(use, ts.isParameter(node) ? node.parent : node.parent.parent)) return [];
  if (list) return [{ node: list, path: [EACH, ...path], frame }];
  if (!ts.isParameter(node) || node.parent !== frame?.callee) return [];
  const given = frame.call.arguments ?? [];
  const position = frame.callee.parameters.filter(({ name }) => name.getText() !== "this").indexOf(node);
  if (node.dotDotDotToken) return viewsAmong(given.slice(position), path, frame.caller);
  return given.length === position ? start : viewsAmong(given, [position, ...path], frame.caller);
}

/** The list whose elements a loop or a built-in method gives to `node`. */
export function listBehind(context: RuleContext, node: ts.Node): ts.Expression | undefined {
  if (!ts.isVariableDeclaration(node) && !ts.isParameter(node)) return undefined;
  const owner = parentOf(node.parent);
  if (ts.isVariableDeclaration(node)) return ts.isForOfStatement(owner) ? owner.expression : undefined;
  if (!ts.isCallExpression(owner)) return undefined;
  const method = withoutParentheses(owner.expression);
  const { visits } = conductOf(context.checker.getResolvedSignature(owner)?.declaration) ?? {};
  return isAccess(method) && visits?.includes(node.parent.parameters.indexOf(node))
    ? method.expression
    : undefined;
}

/** For `this.field`, the one value that its own class ever gives it. */
function onlyValueOfField(context: RuleContext, access: ts.AccessExpression): ts.Expression | undefined {
  const field = access.expression.kind === ts.SyntaxKind.ThisKeyword && context.declarationOf(access);
  if (!field || !ts.isPropertyDeclaration(field) || field.parent !== ts.findAncestor(access, ts.isClassLike))
    return undefined;
  const values = [
    ...(field.initializer ? [field.initializer] : []),
    ...context.writesTo(field).map(assignedTo),
  ];
  return values.length === 1 ? values[0] : undefined;
}

function assignedTo({ parent }: ts.Node): ts.Expression | undefined {
  return ts.isBinaryExpression(parent) && operatorOf(parent) === "=" ? parent.right : undefined;
}
