import ts from "typescript";
import type { RuleContext } from "../context";
import { memoized } from "../memoized";

/**
 * Whether `node` is an `any` like Java's `?`, in a `Column<any>` that is only moved about, or asked for what is the
 * same in every column. `unknown` cannot stand there, since a `Column<number>` need not be a `Column<unknown>`.
 */
export function isUnreadWildcard(context: RuleContext, { parent }: ts.Node): boolean {
  if (!ts.isTypeReferenceNode(parent) && !ts.isNewExpression(parent)) return false;
  if (parent.getSourceFile() !== context.attempt) return false;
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
  return ![checker.getAnyType(), ...dependent].some((each) =>
    typesInUse(context).has(each.getNonNullableType()),
  );
}

/** The types of the attempt's values, and the type arguments of its calls. */
const typesInUse = memoized(({ checker, values, typeOf }: RuleContext): Set<ts.Type> => {
  const argumentsOf = (node: ts.Node): readonly ts.Type[] => {
    const signature = ts.isCallExpression(node) && checker.getResolvedSignature(node);
    return (signature && checker.getTypeArgumentsForResolvedSignature(signature)) || [];
  };
  return new Set(values.flatMap((node) => [typeOf(node).getNonNullableType(), ...argumentsOf(node)]));
});
