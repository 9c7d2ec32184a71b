/** What a test shows about a value, where the compiler's own narrowing takes no notice of it. */
import ts from "typescript";
import type { HookedChecker, Narrowing } from "../../../hooked-checker";
import { hasBody, isAccess, resultsOf, withoutParentheses } from "../../../syntax";
import type { RuleContext } from "../context";
import { operatorOf } from "../positions";

const NUMBER_TESTS = ["isFinite", "isInteger", "isSafeInteger"].map((name) => `NumberConstructor.${name}`);
const LOOK_UPS = ["Array.includes", "ReadonlyArray.includes", "Set.has", "ReadonlySet.has"];

export function narrowByFacts(context: RuleContext, checker: HookedChecker, narrowing: Narrowing): ts.Type {
  const { reference, test, outcome, narrowBy } = narrowing;
  const isSubject = (node?: ts.Node): boolean => !!node && checker.isMatchingReference(reference, node);
  // A test that is kept in a constant shows what it would have shown on the spot.
  const value = !isSubject(test) && context.constantValueOf(test);
  const type = narrowBy(value || test);
  const also = (shown?: ts.Type): ts.Type => (shown ? checker.getIntersectionType([type, shown]) : type);

  if (ts.isCallExpression(test)) {
    const [callee, first] = [withoutParentheses(test.expression), test.arguments[0]];
    if (first && context.isBuiltIn(callee, "BooleanConstructor")) return narrowBy(first);
    if (!first || !outcome || !isAccess(callee)) return type;
    if (isSubject(first) && context.isBuiltIn(callee, ...NUMBER_TESTS)) return also(checker.getNumberType());
    if (isSubject(first) && context.isBuiltIn(callee, ...LOOK_UPS))
      return also(elementOf(context, checker, callee.expression));
    // For some element, the callback has said yes.
    const callback = withoutParentheses(first);
    const [result, other] = hasBody(callback) ? resultsOf(callback) : [];
    const isSome = context.isBuiltIn(callee, "Array.some", "ReadonlyArray.some");
    return isSome && result && !other ? narrowBy(result) : type;
  }
  if (!ts.isBinaryExpression(test) || !(isSubject(test.left) || isSubject(test.right))) return type;

  const isLeft = isSubject(test.left);
  const operator = operatorOf(test);
  const other = checker.getTypeAtLocation(isLeft ? test.right : test.left);
  if (operator === "===" || operator === "!==") {
    if (outcome === (operator === "===")) return also(other);
    // A tag of the type `K` is taken for a single value.
    return isAccess(reference) && type === other && type.isTypeParameter() ? checker.getNeverType() : type;
  }
  // So that `list.length > 0` rules out a length of 0.
  if (/^[<>]=?$/.test(operator) && type.isNumberLiteral() && other.isNumberLiteral()) {
    const order = Math.sign(type.value - other.value) * (isLeft ? 1 : -1);
    return operator.includes("<=>".charAt(order + 1)) === outcome ? type : checker.getNeverType();
  }
  if (operator === "instanceof" && isLeft) {
    const instance = checker.instantiateAlias("InstanceType", [other]);
    if (outcome) return other.isTypeParameter() ? also(instance) : type;
    return type === instance ? checker.getNeverType() : type;
  }
  const isKey = operator === "in" && outcome && !isLeft && other.isTypeParameter();
  return isKey ? also(checker.instantiateAlias("Record", [other, checker.getUnknownType()])) : type;
}

/** A list is often widened only so that it may be asked about any value. */
function elementOf(context: RuleContext, checker: HookedChecker, widened: ts.Node): ts.Type | undefined {
  const list = ts.skipOuterExpressions(widened);
  if (ts.isArrayLiteralExpression(list))
    return checker.getUnionType(list.elements.map((each) => checker.getTypeAtLocation(each)));
  const type = checker.getApparentType(checker.getTypeAtLocation(list));
  const original = type.getSymbol()?.name.startsWith("Readonly") && context.constantValueOf(list);
  if (original && ts.isIdentifier(withoutParentheses(original))) return elementOf(context, checker, original);
  return type.getNumberIndexType() ?? checker.getTypeArguments(type as ts.TypeReference)[0];
}
