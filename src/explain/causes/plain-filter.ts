import ts from "typescript";
import { isAbsence, membersOf } from "../../compiler/types";
import { signaturesOf } from "../refusal";
import { MISSING_MEMBER, operandsOf, POSSIBLY_ABSENT } from "./access";
import type { Cause } from "./cause";
import { isPresent, parameterUseIn, typeIfTrue } from "./flow";
import { sourcesOf } from "./sources";

/** A call that would narrow if its callback were a type predicate, as `filter` does. The callback does rule out the unwanted cases. */
export const plainFilter: Cause = (refusal) => {
  const { checker, clashes, code, node, value, show } = refusal;
  const used = value ?? (POSSIBLY_ABSENT.includes(code) ? node : operandsOf(refusal)[0]);
  const union = clashes.findLast(({ source }) => source.isUnion());
  const element = value ? union?.source : used && checker.getTypeAtLocation(used);
  if (!used || !element?.isUnion()) return undefined;
  const wouldDo = (type: ts.Type): boolean =>
    union
      ? checker.isTypeAssignableTo(type, union.target)
      : code === MISSING_MEMBER
        ? checker.getApparentType(type).getProperty(node.getText()) !== undefined
        : !membersOf(type).some(isAbsence);
  for (const call of sourcesOf(checker, [used]).filter(ts.isCallExpression)) {
    const [callback] = call.arguments;
    if (!callback || !takesPredicate(checker, call)) continue;
    if (checker.getTypeAtLocation(call).getNumberIndexType() !== element) continue;
    const kept = keptBy(checker, callback, element);
    if (!kept || kept.flags & (ts.TypeFlags.Never | ts.TypeFlags.Any)) continue;
    if (!wouldDo(kept)) continue;
    const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
    return {
      kind: "plain-filter",
      why: `${show(name)} narrows only when its callback is a type predicate, and ${show(callback)} is not one. So the elements keep the type ${show(element)}, whatever is removed at run time.`,
      ways: [["predicate", callback]],
    };
  }
  return undefined;
};

function takesPredicate(checker: ts.TypeChecker, call: ts.CallExpression): boolean {
  return signaturesOf(checker, call)
    .flatMap((signature) => checker.getParameterType(signature, 0).getCallSignatures())
    .some((callback) => checker.getTypePredicateOfSignature(callback));
}

/** The type of the elements that pass. */
function keptBy(checker: ts.TypeChecker, callback: ts.Expression, element: ts.Type): ts.Type | undefined {
  const toBoolean = checker.resolveName("Boolean", undefined, ts.SymbolFlags.Value, false);
  if (checker.getSymbolAtLocation(callback) === toBoolean) return element.getNonNullableType();
  const [signature] = checker.getTypeAtLocation(callback).getCallSignatures();
  const owner = signature?.declaration;
  if (!owner || !("body" in owner) || !owner.body || checker.getTypePredicateOfSignature(signature))
    return undefined;
  const only = ts.isBlock(owner.body) ? owner.body.statements[0] : owner.body;
  const test = only && ts.isReturnStatement(only) ? only.expression : only;
  if (!test || !ts.isExpression(test)) return undefined;
  const use = parameterUseIn(checker, test, owner.parameters[0]);
  const kept = use && typeIfTrue(checker, use, test);
  if (!kept || checker.isTypeAssignableTo(kept, element)) return kept;
  // A callback that is made for any value narrows its own type, and not that of these elements.
  return isPresent(checker, kept) ? element.getNonNullableType() : undefined;
}
