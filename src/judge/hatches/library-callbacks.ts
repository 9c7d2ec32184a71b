/** `.catch((error: T) => ...)`: the library offers `any`, and the annotation turns it into a `T` unchecked. */
import ts from "typescript";
import { isAny, membersOf, takesAnything } from "./any-types";
import { findingAt, type Finding } from "./finding";
import { collectionFeeding, elementFits } from "./origins";
import type { Scene } from "./scene";

/** `argument` is a callback, or an object of them such as a proxy's handler. */
export function annotatedCallback(scene: Scene, argument: ts.Expression): Finding | undefined {
  const { checker } = scene;
  const given = scene.typeOf(argument);
  const wanted = checker.getContextualType(argument)?.getNonNullableType();
  if (!wanted) return undefined;
  const members = ts.isObjectLiteralExpression(argument) ? given.getProperties() : [];
  const [parameter] = [
    ...claimsOf(scene, argument, given, wanted),
    ...members.flatMap((member) => {
      const slot = wanted.getProperty(member.name);
      return slot
        ? claimsOf(scene, argument, checker.getTypeOfSymbol(member), checker.getTypeOfSymbol(slot))
        : [];
    }),
  ];
  if (!parameter) return undefined;
  const message = `The library passes \`any\` for \`${parameter.name}\`, so nothing checks that it is the \`${scene.show(checker.getTypeOfSymbol(parameter))}\` written here. Take it as \`unknown\` and narrow it.`;
  const written = parameter.valueDeclaration;
  const isInside = written && ts.findAncestor(written, (node) => node === argument);
  return findingAt(isInside ? written : argument, "any", message);
}

/** Such as `String`. A promise's `resolve` is declared there too, but with the attempt's own type in it. */
function isLibraryFunction(scene: Scene, { declaration }: ts.Signature): boolean {
  return (
    declaration !== undefined &&
    scene.isFromStandardLibrary(declaration) &&
    !ts.isFunctionTypeNode(declaration)
  );
}

/** The callback's parameters, `this` included, that claim a type for what the library passes as `any`. */
function claimsOf(scene: Scene, argument: ts.Expression, callback: ts.Type, slot: ts.Type): ts.Symbol[] {
  const { checker } = scene;
  const [own] = callback.getCallSignatures();
  const [offered] = slot.getNonNullableType().getCallSignatures();
  if (!own || !offered || !scene.isFromStandardLibrary(offered.declaration) || isLibraryFunction(scene, own))
    return [];

  const isOpen = (type: ts.Type): boolean =>
    membersOf(type).some(takesAnything) ||
    (own.typeParameters ?? []).some((each) => each === type && !each.getConstraint());
  const collectionFor = (symbol: ts.Symbol): ts.Expression | undefined =>
    collectionFeeding(argument, own.parameters.indexOf(symbol));
  const claims = (symbol: ts.Symbol, passed?: ts.Symbol): boolean => {
    const claimed = checker.getTypeOfSymbol(symbol);
    if (!passed || !isAny(checker.getTypeOfSymbol(passed)) || isOpen(claimed)) return false;
    const collection = collectionFor(symbol);
    return !collection || !elementFits(scene, collection, claimed);
  };
  // A replacer's `...args: any[]` are strings and numbers, and it is fair to say so. They are never a `T`.
  const claimsRest = (symbol: ts.Symbol, index: number): boolean =>
    (checker.getTypeOfSymbol(symbol).flags & ts.TypeFlags.Instantiable) !== 0 &&
    !isOpen(checker.getTypeOfSymbol(symbol)) &&
    !(
      symbol.valueDeclaration &&
      ts.isParameter(symbol.valueDeclaration) &&
      symbol.valueDeclaration.dotDotDotToken
    ) &&
    isAny(offered.getTypeParameterAtPosition(index)) &&
    !collectionFor(symbol);
  return [
    ...(own.thisParameter && claims(own.thisParameter, offered.thisParameter) ? [own.thisParameter] : []),
    ...own.parameters.filter(
      (symbol, index) => claims(symbol, offered.parameters[index]) || claimsRest(symbol, index),
    ),
  ];
}
