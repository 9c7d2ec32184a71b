/**
 * Where either of two function types has overloads, the compiler compares them with `any` for their type parameters.
 * Asked about one pair of signatures at a time, it does not.
 */
import ts from "typescript";

/** A call signature of `wanted`, or of one of its members, that a `type` lacks though the compiler takes it to fit. */
export function erasedMisfit(
  checker: ts.TypeChecker,
  type: ts.Type,
  wanted: ts.Type,
): ts.Signature | undefined {
  const alone = (signature: ts.Signature): ts.Type =>
    checker.createAnonymousType(undefined, new Map<never, never>(), [signature], [], []);
  const fits = (own: ts.Signature, promised: ts.Signature): boolean =>
    own.declaration === promised.declaration || checker.isTypeAssignableTo(alone(own), alone(promised));
  const misfit = (source: ts.Type, target: ts.Type): ts.Signature | undefined => {
    const own = source.getNonNullableType().getCallSignatures();
    const promised = target.getNonNullableType().getCallSignatures();
    const isErased =
      own.length * promised.length > 1 && [...own, ...promised].some((each) => each.typeParameters);
    return isErased ? promised.find((each) => !own.some((one) => fits(one, each))) : undefined;
  };

  if (type === wanted) return undefined;
  // A library answers for how its own types fit one another.
  const members = wanted
    .getNonNullableType()
    .getProperties()
    .filter(({ valueDeclaration }) => valueDeclaration?.getSourceFile().isDeclarationFile === false);
  const inMembers = members.map((member) => {
    const own = type.getProperty(member.name);
    return own && misfit(checker.getTypeOfSymbol(own), checker.getTypeOfSymbol(member));
  });
  return misfit(type, wanted) ?? inMembers.find(Boolean);
}
