/** After an error the compiler carries on with `any`, which fits everything. A goal that leans on one proves nothing. */
import ts from "typescript";
import { declarationsUsedBy } from "./goals";
import { descendants, isUnderDirective, symbolOf } from "../../compiler/syntax";
import type { PuzzleCompilation } from "../workspace";

const DEPTH = 3;

/** Gives, for a goal, a name in it whose type has an `any`. Ask only while the attempt has errors. */
export function untypedNames({
  checker,
  files,
  checks,
}: PuzzleCompilation): (goal: ts.Node) => string | undefined {
  const isOwn = (symbol?: ts.Symbol): boolean =>
    symbol?.declarations?.some((each) => files.includes(each.getSourceFile())) ?? false;
  const known = new Map<ts.Type, boolean>();
  const hasAny = (type: ts.Type, depth: number): boolean => {
    if (type.flags & ts.TypeFlags.Any) return true;
    if (depth === 0) return false;
    const constraint = type.isTypeParameter()
      ? type.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint
      : undefined;
    if (constraint)
      return checker.getTypeFromTypeNode(constraint).intrinsicName?.match(/^(error|unresolved)$/) != null;
    const isReference =
      type.flags & ts.TypeFlags.Object && (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
    const members = isOwn(type.getSymbol())
      ? [
          // The compiler gives every generic class a `prototype` of `any`.
          ...type
            .getProperties()
            .filter(({ flags }) => !(flags & ts.SymbolFlags.Prototype))
            .map((property) => checker.getTypeOfSymbol(property)),
          ...[...type.getCallSignatures(), ...type.getConstructSignatures()].flatMap((signature) => [
            ...signature.parameters.map((parameter) => checker.getTypeOfSymbol(parameter)),
            signature.getReturnType(),
          ]),
        ]
      : [];
    return [
      ...(type.isUnionOrIntersection() ? type.types : []),
      ...(isReference ? chosenArguments(checker, type as ts.TypeReference) : []),
      ...members,
    ].some((inner) => hasAny(inner, depth - 1));
  };
  const isUntyped = (name: ts.Identifier): boolean => {
    const symbol = symbolOf(checker, name);
    const [declaration] = symbol?.declarations ?? [];
    if (!symbol || !declaration || !isOwn(symbol)) return false;
    // Misuse is meant to be an error, so what it declares is meant to be broken.
    if (declaration.getSourceFile() === checks && ts.findAncestor(declaration, isUnderDirective))
      return false;
    const type = checker.getTypeAtLocation(ts.isTypeReferenceNode(name.parent) ? name.parent : name);
    if (!known.has(type)) known.set(type, hasAny(type, DEPTH));
    return known.get(type) === true;
  };
  return (goal) =>
    [goal, ...declarationsUsedBy(goal).filter((node) => !ts.findAncestor(node, ts.isImportDeclaration))]
      .flatMap(descendants)
      .filter(ts.isIdentifier)
      .find(isUntyped)?.text;
}

/** A default is no trace of an error, though it may be `any`, as two of `Iterable`'s are. */
function chosenArguments(checker: ts.TypeChecker, type: ts.TypeReference): ts.Type[] {
  return checker
    .getTypeArguments(type)
    .filter((argument, index) => argument !== type.target.typeParameters?.[index]?.getDefault());
}
