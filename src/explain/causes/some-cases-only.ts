/** A member that only some cases of a union have is asked of the whole union, or of a mapped type over it. */
import ts from "typescript";
import { descendants, isAccess } from "../../compiler/syntax";
import { argumentsOf, boundOf, isAbsence, isOpenAt, membersOf } from "../../compiler/types";
import { conditionsOver } from "../guards";
import { asCode } from "../plain";
import { declaredTypeOf, MISSING_MEMBER, operandsOf } from "./access";
import type { Cause } from "./cause";
import { declaredOverValue } from "./declared-over-value";

const SPARE_MEMBER = [2339, 2353];

export const someCasesOnly: Cause = (refusal) => {
  const { checker, code, node, parting, show } = refusal;
  const [receiver] = code === MISSING_MEMBER ? operandsOf(refusal) : [];
  const spare =
    parting?.fault && SPARE_MEMBER.includes(parting.fault.code) ? parting.fault.names[0] : undefined;
  const holder = receiver
    ? checker.getTypeAtLocation(receiver)
    : spare === undefined
      ? undefined
      : parting?.target;
  if (!holder) return undefined;
  const name = String(spare ?? node.getText());
  const isPartly = (type: ts.Type | undefined): boolean => {
    const cases = type ? membersOf(boundOf(checker, type)).filter((each) => !isAbsence(each)) : [];
    const having = cases.filter((each) => checker.getApparentType(each).getProperty(name));
    return having.length > 0 && having.length < cases.length;
  };
  const mapped = (holder.isIntersection() ? holder.types : [holder]).find(
    // Listing the properties makes the checker work out which type they are taken from.
    (part) => part.getProperties() && isPartly(part.modifiersType),
  );
  if (mapped?.modifiersType) {
    const named = namedKeysOf(checker, mapped);
    // A key that was left out on purpose, or not picked, is not lost to the union.
    if (named.includes(name) || named.some((key) => mapped.getProperty(key))) return undefined;
    return {
      kind: "mapped-over-union",
      why: `${show(mapped)} does not go through a union case by case. It sees only the keys that all of ${show(mapped.modifiersType)} share, so ${asCode(name)} is lost.`,
      ways: [["distribute", node]],
    };
  }
  if (!receiver || !isPartly(holder)) return undefined;
  const rootOf = (access: ts.Node): ts.Node => (isAccess(access) ? rootOf(access.expression) : access);
  const nested = conditionsOver(node)
    .flatMap(descendants)
    .filter(isAccess)
    .find(
      (each) =>
        isAccess(each.expression) &&
        rootOf(each).getText() === rootOf(receiver).getText() &&
        !receiver.getText().startsWith(each.expression.getText()),
    );
  if (nested)
    return {
      kind: "nested-tag",
      why: `Testing ${show(nested)} narrows only ${show(nested.expression)}, the object that has that tag, and not the object around it. So ${show(receiver)} may still be any case.`,
      ways: [["moveTag", nested, show(rootOf(nested))]],
    };
  const hidden = declaredOverValue(refusal, receiver, name);
  if (hidden) return hidden;
  const declared = declaredTypeOf(checker, receiver);
  const lacking = membersOf(boundOf(checker, holder)).find(
    (each) => !isAbsence(each) && !checker.getApparentType(each).getProperty(name),
  );
  return {
    kind: "some-cases-only",
    why: `${isOpenAt(declared, node) ? `${show(declared)} may be any case of its constraint` : `${show(receiver)} may be any case of ${show(holder)}`}, and only some have ${asCode(name)}. ${show(lacking ?? holder)} does not.`,
    ways: [["narrowFirst", receiver, show(receiver)]],
  };
};

/** The keys that are written among a mapped type's arguments, as `"id"` is in `Omit<User, "id">`. */
function namedKeysOf(checker: ts.TypeChecker, mapped: ts.Type): string[] {
  const written = (mapped.aliasSymbol?.declarations ?? []).flatMap(descendants).filter(ts.isStringLiteral);
  const given = argumentsOf(checker, mapped)
    .flatMap(membersOf)
    .filter((each) => each.isStringLiteral());
  return [...written.map(({ text }) => text), ...given.map(({ value }) => value)];
}
