import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import type { RuleContext } from "../analysis/context";
import { erasedMisfit } from "../analysis/erasure";
import { findingAt, type Finding, type Rule } from "../rule";

export const erasedSignature: Rule = {
  kind: "assertion",
  principle: "A function must really have the type that you give it, even if it has overloads.",
  isDisguised: true,
  find: (context) => context.values.flatMap((node) => erasureAt(context, node) ?? []),
};

function erasureAt(context: RuleContext, node: ts.Expression): Finding | undefined {
  const { checker } = context;
  const { parent } = node;
  // A cast answers for its operand.
  if (ts.isOuterExpression(parent)) return undefined;
  const promised = misfitAt(context, node);
  if (!promised || context.hasError(node)) return undefined;
  // An object that is written out answers for its members.
  if (
    (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) &&
    misfitAt(context, parent.parent)
  )
    return undefined;
  // The type of a plain callback is mostly inferred, and promises nothing.
  if (ts.isCallOrNewExpression(parent) && !promised.typeParameters) return undefined;

  const message = `Nothing shows that this has the signature ${codeSpan(excerpt(checker.signatureToString(promised)))}. The compiler ignores type parameters where there are overloads, so it takes that on trust, just as with a cast. Write a function with that signature, so that its body is checked.`;
  const isOverloaded = (checker.getContextualType(node)?.getCallSignatures().length ?? 0) > 1;
  return { ...findingAt(node, message), alsoAllowedAs: isOverloaded ? "overload" : undefined };
}

function misfitAt({ checker, typeOf }: RuleContext, node: ts.Expression): ts.Signature | undefined {
  const wanted = checker.getContextualType(node);
  return wanted && erasedMisfit(checker, typeOf(node), wanted);
}
