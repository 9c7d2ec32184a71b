/** The places where the subject hands a value to something: a write, or an argument. */
import ts from "typescript";
import { isAccess, withoutParentheses } from "../../../compiler/syntax";
import type { RuleContext } from "../context";
import { operatorOf } from "../positions";
import type { Frame } from "./frames";
import { EACH, keyOf, propertyOf, typeAlong, type Key } from "../paths";
import { viewsAmong, type View } from "./views";

export interface Transfer {
  readonly value: View;
  /** The object that is written to, or the function that is called. */
  readonly taker: View;
  /** The key that is written, or the position of the argument. */
  readonly slot: Key;
  readonly isCall?: true;
  /** What hides it from the compiler, when that is not a wider type of the subject's own. */
  readonly uncheckedBy?: string;
}

/** `Object.assign` copies what an object has of its own, and a class's methods are on its prototype. */
const MAY_BE_ABSENT = ts.SymbolFlags.Optional | ts.SymbolFlags.Method | ts.SymbolFlags.Accessor;

export function transfersAt(context: RuleContext, node: ts.Node, frame?: Frame): Transfer[] {
  const { checker } = context;
  const view = (of: ts.Node, ...path: Key[]): View => ({ node: of, path, frame });

  const store = (target: ts.Expression, value: View): Transfer[] => {
    const place = withoutParentheses(target);
    const part = (key: Key): View => ({ ...value, path: [...value.path, key] });
    if (ts.isArrayLiteralExpression(place))
      return place.elements.flatMap((element, index) => store(element, part(index)));
    if (ts.isObjectLiteralExpression(place))
      return place.properties
        .filter(ts.isPropertyAssignment)
        .flatMap(({ name, initializer }) => store(initializer, part(keyOf(checker, name))));
    return isAccess(place) ? [{ value, taker: view(place.expression), slot: keyOf(checker, place) }] : [];
  };
  if (ts.isBinaryExpression(node) && ["=", "??=", "||=", "&&="].includes(operatorOf(node)))
    return store(node.left, view(node.right));
  if (!ts.isCallExpression(node)) return [];

  const callee = withoutParentheses(node.expression);
  const [target, ...rest] = node.arguments;
  const last = rest.at(-1);
  if (target && last && context.isBuiltIn(callee, "ObjectConstructor.assign")) {
    const patch = context.typeOf(last);
    const keys: Key[] = checker.isArrayLikeType(patch)
      ? [EACH]
      : patch.getProperties().flatMap(({ name, flags }) => (flags & MAY_BE_ABSENT ? [] : name));
    const uncheckedBy = "`Object.assign` takes any value for any property";
    return keys.map((slot) => ({ value: view(last, slot), taker: view(target), slot, uncheckedBy }));
  }

  const pass = (taker: View, values: readonly ts.Node[], uncheckedBy?: string): Transfer[] =>
    viewsAmong(values, [EACH], frame).map((value, slot) => ({
      value,
      taker,
      slot,
      isCall: true,
      uncheckedBy,
    }));
  if (
    target &&
    isAccess(callee) &&
    context.isBuiltIn(callee, "CallableFunction.call", "CallableFunction.apply")
  ) {
    const method = withoutParentheses(callee.expression);
    const isListed = keyOf(checker, callee) === "apply" && last && ts.isArrayLiteralExpression(last);
    const values = isListed ? last.elements : keyOf(checker, callee) === "call" ? rest : [];
    return isAccess(method) &&
      isAccess(method.expression) &&
      keyOf(checker, method.expression) === "prototype"
      ? pass(view(target, keyOf(checker, method)), values, "A method borrowed from a `prototype` takes `any`")
      : pass(view(method), values);
  }
  if (ts.isElementAccessExpression(callee)) {
    const key = context.typeOf(callee.argumentExpression);
    if (key.isUnion() && key.types.every((each) => each.isStringLiteral()))
      return key.types.flatMap(({ value }) => pass(view(callee.expression, value), node.arguments));
  }
  return pass(view(callee), node.arguments);
}

/** What a taker of this type takes in the slot. Nothing is said of a setter or a generic function, which may take more. */
export function wantedBy(
  { checker }: RuleContext,
  type: ts.Type | undefined,
  { slot, isCall }: Transfer,
): ts.Type | undefined {
  if (!type || (propertyOf(checker, type, slot)?.flags ?? 0) & ts.SymbolFlags.Accessor) return undefined;
  if (!isCall) return typeAlong(checker, type, [slot]);
  const signatures = type.getNonNullableType().getCallSignatures();
  if (signatures.some(({ typeParameters }) => typeParameters)) return undefined;
  const taken = signatures
    .filter((each) => Number(slot) < each.parameters.length || checker.hasEffectiveRestParameter(each))
    .map((each) => checker.getParameterType(each, Number(slot)));
  return taken.length > 0 ? checker.getUnionType(taken) : undefined;
}
