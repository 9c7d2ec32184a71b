/** What a test shows about a value, where the compiler's own narrowing takes no notice of it. */
import ts from "typescript";
import type { HookedChecker, Narrowing } from "../../../compiler/hooked-checker";
import { hasBody, isAccess, resultsOf, withoutParentheses } from "../../../compiler/syntax";
import { isFromStandardLibrary, type RuleContext } from "../context";
import { operatorOf } from "../positions";

const NUMBER_TESTS = ["isFinite", "isInteger", "isSafeInteger"].map((name) => `NumberConstructor.${name}`);
const LOOK_UPS = ["Array.includes", "ReadonlyArray.includes", "Set.has", "ReadonlySet.has"];

export function narrowByFacts(context: RuleContext, checker: HookedChecker, narrowing: Narrowing): ts.Type {
  const { reference, test, outcome, narrowBy } = narrowing;
  const isSubject = (node?: ts.Node): boolean => !!node && checker.isMatchingReference(reference, node);
  const type = narrowBy(test);
  const also = (shown?: ts.Type): ts.Type => (shown ? checker.getIntersectionType([type, shown]) : type);

  const [key, holder] = outcome ? membershipOf(context, test) : [];
  // Only an object that is written out is known to have no other keys than its type's.
  if (holder && isSubject(key) && isWrittenOut(context, holder))
    return also(checker.getIndexType(checker.getTypeAtLocation(holder)));
  if (key && isSubject(holder)) {
    const asked = checker.getTypeAtLocation(context.declarationOf(key) ?? key);
    // The compiler knows about `"name" in value`.
    const isOneKey = asked.isStringLiteral() ? ts.isCallExpression(test) : asked.isTypeParameter();
    return isOneKey ? also(checker.instantiateAlias("Record", [asked, checker.getUnknownType()])) : type;
  }
  if (ts.isCallExpression(test)) {
    const [callee, first] = [withoutParentheses(test.expression), test.arguments[0]];
    if (first && context.isBuiltIn(callee, "BooleanConstructor")) return narrowBy(first);
    const isList = checker.isArrayType(type) || checker.isTupleType(type);
    if (!outcome && isList && isSubject(first) && context.isBuiltIn(callee, "ArrayConstructor.isArray"))
      return checker.getNeverType();
    if (!first || !outcome || !isAccess(callee)) return type;
    if (isSubject(first) && context.isBuiltIn(callee, ...NUMBER_TESTS)) return also(checker.getNumberType());
    if (isSubject(first) && context.isBuiltIn(callee, ...LOOK_UPS))
      return also(elementOf(context, checker, callee.expression));
    // For some element, the callback has said yes.
    const callback = context.originalOf(first);
    const [result, other] = hasBody(callback) ? resultsOf(callback) : [];
    const isSome = context.isBuiltIn(callee, "Array.some", "ReadonlyArray.some");
    return isSome && result && !other ? narrowBy(result) : type;
  }
  if (!ts.isBinaryExpression(test) || !(isSubject(test.left) || isSubject(test.right))) return type;

  const isLeft = isSubject(test.left);
  const operator = operatorOf(test);
  const other = checker.getTypeAtLocation(isLeft ? test.right : test.left);
  if (operator === (outcome ? "===" : "!==")) return also(other);
  // So that `list.length > 0` rules out a length of 0.
  if (/^[<>]=?$/.test(operator) && type.isNumberLiteral() && other.isNumberLiteral()) {
    const order = Math.sign(type.value - other.value) * (isLeft ? 1 : -1);
    return operator.includes("<=>".charAt(order + 1)) === outcome ? type : checker.getNeverType();
  }
  if (operator !== "instanceof" || !isLeft) return type;
  const instance = checker.instantiateAlias("InstanceType", [other]);
  if (outcome) return other.isTypeParameter() ? also(instance) : type;
  return type === instance ? checker.getNeverType() : type;
}

/** The key and the object of `key in object` or `Object.hasOwn(object, key)`. */
export function membershipOf(context: RuleContext, test: ts.Node): (ts.Node | undefined)[] {
  if (ts.isBinaryExpression(test)) return operatorOf(test) === "in" ? [test.left, test.right] : [];
  const asks = ts.isCallExpression(test) && context.isBuiltIn(test.expression, "ObjectConstructor.hasOwn");
  return asks ? test.arguments.toReversed() : [];
}

function isWrittenOut(context: RuleContext, node: ts.Node): boolean {
  const value = ts.skipOuterExpressions(context.originalOf(node));
  return ts.isObjectLiteralExpression(value) && !value.properties.some(ts.isSpreadAssignment);
}

/** A list is often widened only so that it may be asked about any value. */
function elementOf(context: RuleContext, checker: HookedChecker, widened: ts.Node): ts.Type | undefined {
  const list = ts.skipOuterExpressions(widened);
  if (ts.isArrayLiteralExpression(list))
    return checker.getUnionType(list.elements.map((each) => checker.getTypeAtLocation(each)));
  const type = checker.getApparentType(checker.getTypeAtLocation(list));
  const original = type.getSymbol()?.name.startsWith("Readonly") && context.constantValueOf(list);
  if (original && ts.isIdentifier(withoutParentheses(original))) return elementOf(context, checker, original);
  if (!isFromStandardLibrary(type.getSymbol()?.declarations?.[0])) return type.getNumberIndexType();
  return type.getNumberIndexType() ?? checker.getTypeArguments(type as ts.TypeReference)[0];
}
