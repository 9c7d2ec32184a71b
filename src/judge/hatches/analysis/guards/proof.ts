/** What narrowing can show about a value at a point in a function. */
import ts from "typescript";
import type { FlowNode } from "../../../hooked-checker";
import { EACH, typeAlong, type Key } from "../paths";
import type { Subject } from "./subject";

/** Whether the tests on the way to `flow` leave no doubt that the subject, a `declared`, is a `wanted`. */
export function isShownToBe(subject: Subject, declared: ts.Type, wanted: ts.Type, flow: FlowNode): boolean {
  const { checker } = subject;
  const isShown = (target: ts.Type): boolean => isShownToBe(subject, declared, target, flow);
  const base = checker.getBaseConstraintOfType(declared) ?? declared;

  const fits = (type: ts.Type, target: ts.Type): boolean => {
    if (checker.isTypeAssignableTo(type, target)) return true;
    if (
      type.isUnion() &&
      type.types.every((member) => fits(member, target) || isRuledOut(subject, member, flow))
    )
      return true;
    if (type === checker.globalType("Function")) return fits(checker.globalType("$AnyFunction"), target);
    if (target.isUnion()) return target.types.some((member) => fits(type, member));
    if (target.isIntersection()) return target.types.every(isShown);
    const filter = filterOf(target);
    if (filter && !fits(type, filter.whole)) return false;
    if (filter) return filter.keeps ? isShown(filter.pattern) : isRuledOut(subject, filter.pattern, flow);
    return checker.isTupleType(target)
      ? fitsTuple(type, target)
      : isSameClass(type, target) || fitsShape(type, target);
  };

  // The compiler narrows `value.name` and leaves the type of `value` as it was.
  const partFits = (type: ts.Type, key: Key, target: ts.Type): boolean => {
    const [part, own] = [subject.parts.get(String(key)), typeAlong(checker, type, [key])];
    return part
      ? isShownToBe(part, own ?? checker.getUnknownType(), target, flow)
      : own !== undefined && checker.isTypeAssignableTo(own, target);
  };
  const fitsShape = (type: ts.Type, target: ts.Type): boolean =>
    isPlainShape(checker, target) &&
    checker.isTypeAssignableTo(type, checker.getNonPrimitiveType()) &&
    target.getProperties().every((each) => partFits(type, each.name, checker.getTypeOfSymbol(each)));
  const fitsTuple = (type: ts.Type, target: ts.Type): boolean => {
    const { minLength, fixedLength } = (target as ts.TupleTypeReference).target;
    const length = subject.parts.get("length");
    const isLongEnough = (index: number): boolean =>
      index >= minLength ||
      !!type.getProperty(`${index}`) ||
      (!!length && isRuledOut(length, checker.getNumberLiteralType(index), flow));
    return (
      checker.isArrayLikeType(type) &&
      partFits(type, "length", typeAlong(checker, target, ["length"]) ?? target) &&
      checker
        .getTypeArguments(target as ts.TypeReference)
        .every(
          (each, index) => isLongEnough(index) && partFits(type, index < fixedLength ? index : EACH, each),
        )
    );
  };

  // `instanceof Some` leaves the type arguments open, but an `Option<T>` can only be a `Some<T>`.
  const isSameClass = (type: ts.Type, target: ts.Type): boolean => {
    const [known, promised] = [argumentsOf(checker, base), argumentsOf(checker, target)];
    return (
      (type.isIntersection() ? type.types : [type]).some((part) => part.getSymbol() === target.getSymbol()) &&
      promised.length > 0 &&
      promised.every((each) => known.includes(each)) &&
      checker.isTypeAssignableTo(target, base)
    );
  };

  // A tag narrows the constraint of a type parameter, and not the parameter.
  return [...new Set([declared, base])].some((type) =>
    subject.typesAt(flow, type).some((narrowed) => fits(narrowed, wanted)),
  );
}

/** Whether no `type` gets to `flow`, because a test of it or of one of its parts would have gone the other way. */
export function isRuledOut(subject: Subject, type: ts.Type, flow: FlowNode): boolean {
  const { checker } = subject;
  if (type.isUnion()) return type.types.every((member) => isRuledOut(subject, member, flow));
  // A `T` that is `undefined` is not what `x is T => x !== undefined` is about.
  const isNothing = (left: ts.Type): boolean =>
    (left.flags & ts.TypeFlags.Never) !== 0 ||
    (left.isUnion() && left.types.every(isNothing)) ||
    (left.isIntersection() && left.getNonNullableType().flags === ts.TypeFlags.Never);
  const filter = filterOf(type);
  const shape = filter?.keeps ? filter.pattern : type;
  return (
    subject.typesAt(flow, type).some(isNothing) ||
    [...subject.parts].some(([key, part]) => {
      const own = typeAlong(checker, shape, [key]);
      return own !== undefined && isRuledOut(part, own, flow);
    })
  );
}

/** `Extract`, `Exclude`, or a type that is written as they are, while it waits for a type argument. */
function filterOf(type: ts.Type): { whole: ts.Type; pattern: ts.Type; keeps: boolean } | undefined {
  if (!(type.flags & ts.TypeFlags.Conditional)) return undefined;
  const { root, checkType: whole, extendsType: pattern } = type as ts.ConditionalType;
  const keeps = root.node.falseType.kind === ts.SyntaxKind.NeverKeyword;
  const kept = keeps ? root.node.trueType : root.node.falseType;
  return kept.getText() === root.node.checkType.getText() ? { whole, pattern, keeps } : undefined;
}

function argumentsOf(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  const count = (type as Partial<ts.TypeReference>).target?.typeParameters?.length;
  return count ? checker.getTypeArguments(type as ts.TypeReference).slice(0, count) : [];
}

/** A type that asks for nothing but its properties. */
function isPlainShape(checker: ts.TypeChecker, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    !((type.getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) &&
    type.getCallSignatures().length + type.getConstructSignatures().length === 0 &&
    type.getProperties().length + checker.getIndexInfosOfType(type).length > 0 &&
    checker.getIndexInfosOfType(type).every((index) => index.type.flags & ts.TypeFlags.Unknown)
  );
}
