/** The places where an attempt hands a value to something: a write, or an argument. */
import ts from "typescript";
import { descendants, isAccess, isAssignment, withoutParentheses } from "../../../syntax";
import type { Frame } from "./frames";
import { ELEMENT, keyOf, type Key } from "./paths";
import type { RuleContext } from "../context";
import type { View } from "./views";

export interface Transfer {
  readonly value: View;
  /** The slot that is written, or the function that is called. */
  readonly taker: View;
  /** For a call, the position of the argument. */
  readonly position?: number;
  /** What hides it from the compiler, when that is not a wider type of the attempt's own. */
  readonly uncheckedBy?: string;
}

const STORES: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
];

export function transfersAt(context: RuleContext, node: ts.Node, frame?: Frame): Transfer[] {
  const view = (of: ts.Expression, ...path: Key[]): View => ({ node: of, path, frame });

  const store = (target: ts.Expression, value: View): Transfer[] => {
    const place = withoutParentheses(target);
    const part = (key: Key): View => ({ ...value, path: [...value.path, key] });
    if (ts.isArrayLiteralExpression(place))
      return place.elements.flatMap((element, index) => store(element, part(index)));
    if (ts.isObjectLiteralExpression(place))
      return place.properties
        .filter(ts.isPropertyAssignment)
        .flatMap(({ name, initializer }) => store(initializer, part(keyOf(context.checker, name))));
    return isAccess(place) ? [{ value, taker: view(place.expression, keyOf(context.checker, place)) }] : [];
  };
  if (isAssignment(node))
    return STORES.includes(node.operatorToken.kind) ? store(node.left, view(node.right)) : [];
  if (!ts.isCallExpression(node)) return [];

  const { expression: callee } = node;
  const [target, ...rest] = node.arguments;
  const patch = rest.at(-1);
  if (target && patch && context.isBuiltIn(callee, "ObjectConstructor.assign")) {
    return entriesOf(context, patch)
      .filter(([, value]) => !needsContext(context, value))
      .map(([key, value]) => ({
        value: view(value),
        taker: view(target, key),
        uncheckedBy: "`Object.assign` takes any value for any property",
      }));
  }

  const pass = (taker: View, values: readonly ts.Expression[]): Transfer[] =>
    values.map((value, position) => ({
      value: ts.isSpreadElement(value) ? view(value.expression, ELEMENT) : view(value),
      taker,
      position,
    }));
  if (ts.isPropertyAccessExpression(callee)) {
    const [list] = rest;
    const applies =
      list && ts.isArrayLiteralExpression(list) && context.isBuiltIn(callee, "CallableFunction.apply");
    const values = applies ? list.elements : context.isBuiltIn(callee, "CallableFunction.call") && rest;
    const method = prototypeMethod(callee.expression);
    if (values && target && method) {
      const uncheckedBy = "A method borrowed from a `prototype` takes `any`";
      return pass(view(target, method), values).map((transfer) => ({ ...transfer, uncheckedBy }));
    }
    if (values) return pass(view(callee.expression), values);
  }
  if (ts.isElementAccessExpression(callee)) {
    const key = context.typeOf(callee.argumentExpression);
    if (key.isUnion() && key.types.every((each) => each.isStringLiteral()))
      return key.types.flatMap(({ value }) => pass(view(callee.expression, value), node.arguments));
  }
  return pass(view(callee), node.arguments);
}

/** `push`, for `Array.prototype.push`. */
function prototypeMethod(node: ts.Expression): string | undefined {
  if (!ts.isPropertyAccessExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return node.expression.name.text === "prototype" ? node.name.text : undefined;
}

/** What a literal spells out after its last spread. Anything else may be absent, or overwritten. */
function entriesOf({ checker }: RuleContext, node: ts.Expression): [Key, ts.Expression][] {
  if (ts.isArrayLiteralExpression(node))
    return node.elements.filter((each) => !ts.isSpreadElement(each)).map((each) => [ELEMENT, each]);
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties
    .slice(node.properties.findLastIndex(ts.isSpreadAssignment) + 1)
    .filter((each) => ts.isPropertyAssignment(each) || ts.isShorthandPropertyAssignment(each))
    .map((each) => [keyOf(checker, each.name), ts.isPropertyAssignment(each) ? each.initializer : each.name]);
}

/** Whether `node` would have had another type in a plain assignment, as `new Set()` would. */
function needsContext({ checker }: RuleContext, node: ts.Expression): boolean {
  return descendants(node).some(
    (each) =>
      ts.isNewExpression(each) ||
      ts.isFunctionLike(each) ||
      (ts.isCallExpression(each) && checker.getResolvedSignature(each)?.declaration?.typeParameters),
  );
}
