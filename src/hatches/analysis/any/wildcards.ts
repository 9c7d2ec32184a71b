import ts from "typescript";
import type { RuleContext } from "../context";
import { memoized } from "../memoized";
import { isWrittenTo } from "../positions";
import { holdsAny, isAny } from "./in-types";

/**
 * Whether `node` is an `any` like Java's `?`, in a `Column<any>` that is only moved about, or asked for what is the
 * same in every column. `unknown` cannot stand there, since a `Column<number>` need not be a `Column<unknown>`.
 */
export function isUnreadWildcard(context: RuleContext, { parent }: ts.Node): boolean {
  if (!ts.isTypeReferenceNode(parent) && !ts.isNewExpression(parent)) return false;
  if (parent.getSourceFile() !== context.subject) return false;
  const { checker } = context;
  const type = context.typeOf(parent);
  const others = [
    ...type.getCallSignatures(),
    ...type.getConstructSignatures(),
    ...checker.getIndexInfosOfType(type),
  ];
  if (!(type.flags & ts.TypeFlags.Object) || others.length > 0) return false;
  const dependent = type.getProperties().flatMap((member) => {
    const own = checker.getTypeOfSymbol(member);
    return member.valueDeclaration && own === context.typeOf(member.valueDeclaration) ? [] : own;
  });
  const { used, converted } = usesIn(context);
  return (
    !converted.has(type) &&
    ![checker.getAnyType(), ...dependent].some((each) => used.has(each.getNonNullableType()))
  );
}

/** The types of the subject's values, and those that are handed on as a type without `any`. */
const usesIn = memoized(
  ({ checker, values, typeOf }: RuleContext): Record<"used" | "converted", Set<ts.Type>> => {
    const [used, converted] = [new Set<ts.Type>(), new Set<ts.Type>()];
    for (const node of values) {
      const [type, wanted] = [typeOf(node).getNonNullableType(), checker.getContextualType(node)];
      // An `any` that is read fits nothing. It counts where it is written to, or may be given for a type parameter.
      if (!isAny(type) || isWrittenTo(node)) used.add(type);
      const signature = ts.isCallOrNewExpression(node) && checker.getResolvedSignature(node);
      const isInferred =
        signature && !node.typeArguments && node.arguments?.some((each) => holdsAny(checker, typeOf(each)));
      for (const each of (isInferred && checker.getTypeArgumentsForResolvedSignature(signature)) || [])
        used.add(each);
      const isGeneric = type.getCallSignatures()[0]?.typeParameters;
      const taken = (isGeneric && wanted?.getCallSignatures()[0]?.parameters) || [];
      if (taken.some((each) => holdsAny(checker, checker.getTypeOfSymbol(each))))
        used.add(checker.getAnyType());

      const parts = new Set<ts.Type>();
      const isOpen = !wanted || wanted.flags & ts.TypeFlags.Unknown || holdsAny(checker, wanted);
      if (!isOpen && holdsAny(checker, type, parts)) for (const part of parts) converted.add(part);
    }
    return { used, converted };
  },
);
