/** What a test shows about a value, where the compiler's own narrowing takes no notice of it. */
import ts from "typescript";
import type { HookedChecker, Narrowing } from "../../../compiler/hooked-checker";
import { hasBody, isAccess, resultsOf, withoutParentheses, wrapsResult } from "../../../compiler/syntax";
import type { RuleContext } from "../context";
import { operatorOf } from "../positions";
import { comparisonOf, elementOf, LOOK_UPS, successfulSearch } from "./searches";

const NUMBER_TESTS = ["isFinite", "isInteger", "isSafeInteger"].map((name) => `NumberConstructor.${name}`);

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
  const search = successfulSearch(context, test, outcome);
  const [method, sought] = search ? [withoutParentheses(search.expression), search.arguments[0]] : [];
  if (method && sought && isAccess(method)) {
    if (context.isBuiltIn(method, ...LOOK_UPS))
      return isSubject(sought) ? also(elementOf(context, checker, method.expression)) : type;
    // For some element, the callback has said yes.
    const callback = context.originalOf(sought);
    const [result, other] = hasBody(callback) && !wrapsResult(callback) ? resultsOf(callback) : [];
    if (!result || other) return type;
    const yes = checker.createFlowNode(
      ts.FlowFlags.TrueCondition,
      result,
      checker.createFlowNode(ts.FlowFlags.Start),
    );
    return checker.getFlowTypeOfReference(reference, type, type, callback, yes);
  }
  if (ts.isCallExpression(test)) {
    const [callee, first] = [withoutParentheses(test.expression), test.arguments[0]];
    if (first && context.isBuiltIn(callee, "BooleanConstructor")) return narrowBy(first);
    const isList = checker.isArrayType(type) || checker.isTupleType(type);
    if (!outcome && isList && isSubject(first) && context.isBuiltIn(callee, "ArrayConstructor.isArray"))
      return checker.getNeverType();
    return outcome && isSubject(first) && context.isBuiltIn(callee, ...NUMBER_TESTS)
      ? also(checker.getNumberType())
      : type;
  }
  if (!ts.isBinaryExpression(test) || !(isSubject(test.left) || isSubject(test.right))) return type;

  const isLeft = isSubject(test.left);
  const operator = operatorOf(test);
  const other = checker.getTypeAtLocation(isLeft ? test.right : test.left);
  if (operator === (outcome ? "===" : "!==")) return also(other);
  // So that `list.length > 0` rules out a length of 0.
  if (/^[<>]=?$/.test(operator) && type.isNumberLiteral() && other.isNumberLiteral()) {
    const difference = (type.value - other.value) * (isLeft ? 1 : -1);
    return comparisonOf(operator, difference) === outcome ? type : checker.getNeverType();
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
