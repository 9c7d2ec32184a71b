/** The ways of asking whether a collection holds something. */
import ts from "typescript";
import { withoutParentheses } from "../../../compiler/syntax";
import { isFromStandardLibrary, type RuleContext } from "../context";
import { operatorOf } from "../positions";

const ofLists = (...names: string[]): string[] =>
  names.flatMap((name) => [`Array.${name}`, `ReadonlyArray.${name}`]);

const GIVE_BOOLEAN = [...ofLists("includes", "some"), "Set.has", "ReadonlySet.has"];
const GIVE_ELEMENT = ofLists("find", "findLast");
const GIVE_INDEX = ofLists("indexOf", "lastIndexOf", "findIndex", "findLastIndex");

/** The searches that take the value itself. The others take a callback. */
export const LOOK_UPS = [...ofLists("includes", "indexOf", "lastIndexOf"), "Set.has", "ReadonlySet.has"];

/** The search that must have found something, if `test` has had this outcome. */
export function successfulSearch(
  context: RuleContext,
  test: ts.Node,
  outcome: boolean,
): ts.CallExpression | undefined {
  const search = (node: ts.Node, ...names: string[]): ts.CallExpression | undefined => {
    const call = context.originalOf(node);
    return ts.isCallExpression(call) && context.isBuiltIn(call.expression, ...names) ? call : undefined;
  };
  if (!ts.isBinaryExpression(test))
    return outcome ? search(test, ...GIVE_BOOLEAN, ...GIVE_ELEMENT) : undefined;

  const operator = operatorOf(test);
  // A search has succeeded if the comparison would have gone the other way after a failure.
  const compared = (side: ts.Node, other: ts.Type, direction: number): ts.CallExpression | undefined => {
    // After `?.` a failure may also be `undefined`.
    if (other.isNumberLiteral() && !context.typeOf(side).isUnion())
      return comparisonOf(operator, (-1 - other.value) * direction) === !outcome
        ? search(side, ...GIVE_INDEX)
        : undefined;
    const isMiss =
      other.flags & ts.TypeFlags.Undefined || (other.flags & ts.TypeFlags.Null && /^[=!]=$/.test(operator));
    return isMiss && /^[=!]=/.test(operator) && comparisonOf(operator, 0) === !outcome
      ? search(side, ...GIVE_ELEMENT)
      : undefined;
  };
  return (
    compared(test.left, context.typeOf(test.right), 1) ?? compared(test.right, context.typeOf(test.left), -1)
  );
}

/** What `operator` says of two numbers, the left greater by `difference`. Nothing, if it is no comparison. */
export function comparisonOf(operator: string, difference: number): boolean | undefined {
  if (/^!==?$/.test(operator)) return difference !== 0;
  return /^([<>]=?|===?)$/.test(operator)
    ? operator.includes("<=>".charAt(Math.sign(difference) + 1))
    : undefined;
}

/** A list is often widened, or copied to a wider set, only so that it may be asked about any value. */
export function elementOf(
  context: RuleContext,
  checker: ts.TypeChecker,
  widened: ts.Node,
): ts.Type | undefined {
  const list = ts.skipOuterExpressions(widened);
  if (ts.isArrayLiteralExpression(list))
    return checker.getUnionType(list.elements.map((each) => checker.getTypeAtLocation(each)));
  const copied =
    ts.isNewExpression(list) && context.isBuiltIn(list.expression, "SetConstructor") && list.arguments?.[0];
  if (copied && checker.isArrayLikeType(checker.getTypeAtLocation(copied)))
    return elementOf(context, checker, copied);

  const type = checker.getApparentType(checker.getTypeAtLocation(list));
  const value = context.constantValueOf(list);
  const original = value && withoutParentheses(value);
  const isUnchanged = (): boolean =>
    type.getSymbol()?.name.startsWith("Readonly") || isOnlyAsked(context, list);
  if (original && (ts.isIdentifier(original) || ts.isNewExpression(original)) && isUnchanged())
    return elementOf(context, checker, original);
  if (!isFromStandardLibrary(type.getSymbol()?.declarations?.[0])) return type.getNumberIndexType();
  return type.getNumberIndexType() ?? checker.getTypeArguments(type as ts.TypeReference)[0];
}

function isOnlyAsked(context: RuleContext, constant: ts.Node): boolean {
  const name = ts.getNameOfDeclaration(context.declarationOf(constant));
  return (
    !!name &&
    ts.isIdentifier(name) &&
    context.usesOf(name).every(({ parent }) => context.isBuiltIn(parent, ...LOOK_UPS))
  );
}
