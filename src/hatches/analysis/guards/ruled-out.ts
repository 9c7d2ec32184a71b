/** Which values cannot get to a point in a guard. */
import ts from "typescript";
import type { FlowNode } from "../../../compiler/hooked-checker";
import { isConditional } from "../../../compiler/types";
import { typeAlong } from "../paths";
import { operatorOf } from "../positions";
import { testsBefore } from "./exits";
import type { Subject } from "./subject";

/**
 * Whether no `type` gets to `flow`, because a test of it or of one of its parts would have gone the other way. Where
 * the guard says no, a type parameter is taken as it is meant: a `T` is not `undefined`, and a tag `K` is a single value.
 */
export function isRuledOut(subject: Subject, type: ts.Type, flow: FlowNode, isNo = false): boolean {
  const { checker } = subject;
  if (type.isUnion()) return type.types.every((member) => isRuledOut(subject, member, flow, isNo));
  const isNothing = (left: ts.Type): boolean =>
    left.isUnion()
      ? left.types.every(isNothing)
      : (isNo && left.isIntersection() ? left.getNonNullableType() : left).flags === ts.TypeFlags.Never;
  const differsFrom = (part: Subject, tag: ts.Type): boolean =>
    testsBefore(flow).some(([test, outcome]) => {
      const sides =
        ts.isBinaryExpression(test) && operatorOf(test) === (outcome ? "!==" : "===")
          ? [test.left, test.right]
          : [];
      return (
        sides.some((side) => part.isNamedBy(side)) &&
        sides.some((side) => checker.getTypeAtLocation(side) === tag)
      );
    });
  const filter = filterOf(type);
  return (
    subject.typesAt(flow, type).some(isNothing) ||
    [...subject.parts].some(([key, part]) => {
      const own = typeAlong(checker, filter?.keeps ? filter.pattern : type, [key]);
      return (
        own &&
        (isRuledOut(part, own, flow, isNo) || (isNo && own.isTypeParameter() && differsFrom(part, own)))
      );
    })
  );
}

/** `Extract`, `Exclude`, or a type that is written as they are, while it waits for a type argument. */
export function filterOf(type: ts.Type): { whole: ts.Type; pattern: ts.Type; keeps: boolean } | undefined {
  if (!isConditional(type)) return undefined;
  const { root, checkType: whole, extendsType: pattern } = type;
  const keeps = root.node.falseType.kind === ts.SyntaxKind.NeverKeyword;
  const kept = keeps ? root.node.trueType : root.node.falseType;
  return kept.getText() === root.node.checkType.getText() ? { whole, pattern, keeps } : undefined;
}
