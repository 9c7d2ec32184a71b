import ts from "typescript";
import type { HookedChecker } from "../../../compiler/hooked-checker";
import { hasBody } from "../../../compiler/syntax";
import { boundOf, membersOf } from "../../../compiler/types";
import type { RuleContext } from "../context";
import { exitsOf } from "./exits";
import { isShownToBe } from "./proof";
import { isRuledOut } from "./ruled-out";
import { subjectOf } from "./subject";

/** How much of its claim a function proves. It is one-sided if its yes is right, but it may say no to a real `T`. */
export function strengthOf(
  context: RuleContext,
  checker: HookedChecker,
  owner: ts.Node,
  { kind, type: wanted, parameterIndex }: ts.TypePredicate,
): "proven" | "one-sided" | "unproven" {
  const [subject, declared] = (hasBody(owner) && subjectOf(context, checker, owner, parameterIndex)) || [];
  if (!subject || !declared) return "unproven";
  const base = boundOf(checker, declared);
  const fits = (source: ts.Type, target: ts.Type): boolean => checker.isTypeAssignableTo(source, target);

  const asserts =
    kind === ts.TypePredicateKind.AssertsThis || kind === ts.TypePredicateKind.AssertsIdentifier;
  const isOpen = membersOf(base).some(({ flags }) => flags & ts.TypeFlags.Instantiable);
  const falsy = (checker.globalType("$Falsy") as ts.UnionType).types.filter(
    (type) => isOpen || fits(type, base),
  );
  const isProven = exitsOf(context, checker, subject.owner, asserts ? undefined : true).every((flow) =>
    wanted
      ? isShownToBe(subject, declared, wanted, flow)
      : falsy.every((type) => isRuledOut(subject, type, flow)),
  );
  if (!isProven) return "unproven";
  // Only `this is T` can name a type that its subject never has.
  if (asserts || !wanted || (parameterIndex === undefined && !fits(wanted, base) && !fits(base, wanted)))
    return "proven";
  const noes = exitsOf(context, checker, subject.owner, false);
  return noes.every((flow) => isRuledOut(subject, wanted, flow, true)) ? "proven" : "one-sided";
}
