/** The places where an attempt hands a value to something: a write, or an argument. */
import ts from "typescript";
import { withoutParentheses } from "../syntax";
import type { Frame } from "./frames";
import { ELEMENT, keyOf, type Key } from "./paths";
import { isAssignment } from "./positions";
import type { Scene } from "./scene";
import type { View } from "./views";

export interface Handover {
  readonly value: View;
  /** The slot that is written, or the function that is called. */
  readonly taker: View;
  /** For a call, the position of the argument. */
  readonly position?: number;
  /** Whether it goes through `Object.assign`, which takes any value for any slot. */
  readonly isUnchecked?: boolean;
}

const STORES: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.EqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
];

export function handoversAt(scene: Scene, node: ts.Node, frame?: Frame): Handover[] {
  const view = (of: ts.Expression, ...path: Key[]): View => ({ node: of, path, frame });

  const store = (target: ts.Expression, value: View): Handover[] => {
    const place = withoutParentheses(target);
    const part = (key: Key): View => ({ ...value, path: [...value.path, key] });
    if (ts.isArrayLiteralExpression(place))
      return place.elements.flatMap((element, index) => store(element, part(index)));
    if (ts.isObjectLiteralExpression(place))
      return place.properties
        .filter(ts.isPropertyAssignment)
        .flatMap(({ name, initializer }) => store(initializer, part(keyOf(scene.checker, name))));
    const isSlot = ts.isPropertyAccessExpression(place) || ts.isElementAccessExpression(place);
    return isSlot ? [{ value, taker: view(place.expression, keyOf(scene.checker, place)) }] : [];
  };
  if (isAssignment(node))
    return STORES.includes(node.operatorToken.kind) ? store(node.left, view(node.right)) : [];
  if (!ts.isCallExpression(node)) return [];

  const { expression: callee } = node;
  const [target, ...rest] = node.arguments;
  if (target && scene.isBuiltIn(callee, "ObjectConstructor.assign")) {
    return rest.flatMap((source) => {
      const type = scene.typeOf(source);
      const keys: Key[] = scene.checker.isArrayLikeType(type)
        ? [ELEMENT]
        : type.getProperties().map(({ name }) => name);
      return keys.map((key) => ({ value: view(source, key), taker: view(target, key), isUnchecked: true }));
    });
  }

  const pass = (to: ts.Expression, values: readonly ts.Expression[]): Handover[] =>
    values.map((value, position) => ({
      value: ts.isSpreadElement(value) ? view(value.expression, ELEMENT) : view(value),
      taker: view(to),
      position,
    }));
  if (ts.isPropertyAccessExpression(callee)) {
    const [list] = rest;
    if (scene.isBuiltIn(callee, "CallableFunction.call")) return pass(callee.expression, rest);
    if (list && ts.isArrayLiteralExpression(list) && scene.isBuiltIn(callee, "CallableFunction.apply"))
      return pass(callee.expression, list.elements);
  }
  return pass(callee, node.arguments);
}
