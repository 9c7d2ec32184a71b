import ts from "typescript";
import { partsOf, type Clash } from "./clashes";
import { isReference, membersOf } from "../../compiler/types";

const MAX_DEPTH = 3;

/** The parts of an argument's type that stand where its declared type has `parameter`. */
export function candidatesIn(
  checker: ts.TypeChecker,
  { source, target }: Clash,
  parameter: ts.Type,
  depth = 0,
): readonly ts.Type[] {
  const isSubstituted = target.flags & ts.TypeFlags.Substitution;
  if ((isSubstituted ? (target as ts.SubstitutionType).baseType : target) === parameter) return [source];
  if (depth > MAX_DEPTH) return [];
  const places = membersOf(target);
  const within = (given: ts.Type): ts.Type[] =>
    places
      .flatMap((place) =>
        isPromise(given) && isPromise(place)
          ? heldBy(given, place)
          : partsOf(checker, { source: given, target: place }),
      )
      .flatMap((part) => candidatesIn(checker, part, parameter, depth + 1));
  return membersOf(source).flatMap((given) => {
    const found = within(given);
    return found.length === 0 && places.includes(parameter) ? [given] : found;
  });

  function heldBy(given: ts.TypeReference, place: ts.TypeReference): Clash[] {
    const [[held], [wanted]] = [checker.getTypeArguments(given), checker.getTypeArguments(place)];
    return held && wanted ? [{ source: held, target: wanted }] : [];
  }
}

function isPromise(type: ts.Type): type is ts.TypeReference {
  return isReference(type) && ["Promise", "PromiseLike"].includes(type.getSymbol()?.name ?? "");
}
