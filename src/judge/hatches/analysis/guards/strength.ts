import ts from "typescript";
import type { HookedChecker } from "../../../hooked-checker";
import { descendants, hasBody } from "../../../syntax";
import type { RuleContext } from "../context";
import { exitsOf } from "./exits";
import { isRuledOut, isShownToBe } from "./proof";
import { Subject } from "./subject";

/** How much of its claim a function proves. It is one-sided if its yes is right, but it may say no to a real `T`. */
export function strengthOf(
  context: RuleContext,
  checker: HookedChecker,
  owner: ts.Node,
  { kind, type: wanted, parameterIndex }: ts.TypePredicate,
): "proven" | "one-sided" | "unproven" {
  if (!hasBody(owner)) return "unproven";
  const parameter =
    checker.getSignatureFromDeclaration(owner)?.parameters[parameterIndex ?? -1]?.valueDeclaration;
  // After an assignment, the tests are about another value.
  if (parameterIndex !== undefined && (!parameter || context.writesTo(parameter).length > 0))
    return "unproven";
  const name = parameter
    ? ts.getNameOfDeclaration(parameter)
    : descendants(owner).find((node) => node.kind === ts.SyntaxKind.ThisKeyword);
  const subject = new Subject(checker, owner, name ? [name] : []);
  const declared = checker.getTypeAtLocation(name ?? owner.parent);

  const asserts =
    kind === ts.TypePredicateKind.AssertsThis || kind === ts.TypePredicateKind.AssertsIdentifier;
  const falsy = [checker.getFalseType(), checker.getUndefinedType(), checker.getNullType()].filter((type) =>
    checker.isTypeAssignableTo(type, declared),
  );
  const isProven = exitsOf(context, checker, owner, asserts ? undefined : true).every((flow) =>
    wanted
      ? isShownToBe(subject, declared, wanted, flow)
      : falsy.every((type) => isRuledOut(subject, type, flow)),
  );
  if (!isProven) return "unproven";
  // Only `this is T` can name a type that its subject never has.
  const base = checker.getBaseConstraintOfType(declared) ?? declared;
  if (asserts || !wanted || !(parameter || checker.isTypeAssignableTo(wanted, base))) return "proven";
  return exitsOf(context, checker, owner, false).every((flow) => isRuledOut(subject, wanted, flow))
    ? "proven"
    : "one-sided";
}
