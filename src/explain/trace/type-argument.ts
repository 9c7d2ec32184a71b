/** Puts into words how the compiler got from the offers for a type parameter to its choice. */
import ts from "typescript";
import { excerpt } from "../../common/excerpt";
import { placeOfNode } from "../../compiler/syntax";
import type { Inference } from "../../compiler/hook-types";
import type { Candidate, From, TypeArgument } from "./shapes";

export interface Offer {
  readonly type: ts.Type;
  /** From a callback's parameter: the choice may be this, or narrower. */
  readonly isUpperBound: boolean;
  readonly priority: number;
  readonly argument?: ts.Node;
}

export function showType(checker: ts.TypeChecker, type: ts.Type, flags?: ts.TypeFormatFlags): string {
  return excerpt(checker.typeToString(type, undefined, flags), 160);
}

export function inferredArgument(
  checker: ts.TypeChecker,
  { typeParameter, priority }: Inference,
  choice: ts.Type,
  all: readonly Offer[],
): TypeArgument {
  const offers = all.filter(
    (offer, index) =>
      index === all.findIndex(({ type, argument }) => type === offer.type && argument === offer.argument),
  );
  const agrees = ({ type, isUpperBound }: Offer): boolean =>
    isUpperBound ? checker.isTypeAssignableTo(choice, type) : checker.isTypeAssignableTo(type, choice);
  const isContext = (offer: Offer): boolean => (offer.priority & ts.InferencePriority.ReturnType) !== 0;
  const weighed = offers.filter((offer) => offer.priority === priority);
  const agreeing = weighed.filter(agrees);
  const exact = agreeing.filter(
    ({ type }) =>
      type === choice || checker.getWidenedType(checker.getBaseTypeOfLiteralType(type)) === choice,
  );
  const winners = exact.length > 0 ? exact : agreeing;

  const [winner] = winners;
  const constraint = typeParameter.symbol.declarations?.some(
    (each) => ts.isTypeParameterDeclaration(each) && each.constraint,
  );
  const from: From = winner
    ? isContext(winner)
      ? "context"
      : "argument"
    : offers.length === 0 && typeParameter.getDefault()
      ? "default"
      : constraint
        ? "constraint"
        : "nothing";

  // What the result is wanted as counts only when no argument offers anything.
  const candidates = offers
    .filter((offer) => !isContext(offer) || weighed.includes(offer))
    .map((offer): Candidate => {
      const argument = isContext(offer) ? undefined : offer.argument;
      return {
        type: showType(checker, offer.type),
        argument: argument ? excerpt(argument.getText(), 32) : isContext(offer) ? undefined : "this",
        place: argument && placeOfNode(argument),
        fate: winners.includes(offer) ? "won" : agrees(offer) ? "fits" : "lost",
      };
    });
  const type = showType(checker, choice);
  return {
    name: typeParameter.symbol.name,
    type,
    from,
    text: sentenceFor(from, type, candidates),
    candidates,
  };
}

function sentenceFor(from: From, type: string, candidates: readonly Candidate[]): string {
  if (from === "context") return "No argument says, so it comes from the type that the result has to have.";
  if (from === "default") return "Nothing at the call says, so it takes its default.";
  if (from === "nothing")
    return "Nothing at the call says, and it has no default or constraint to fall back on.";
  if (from === "constraint")
    return candidates.length > 0
      ? "What was offered does not meet its constraint, so the constraint itself is used."
      : "Nothing at the call says, so it falls back on its constraint.";
  if (candidates.some(({ fate }) => fate === "lost"))
    return "The candidates disagree. The compiler picks one, and then checks the other arguments against it.";
  if (candidates.every((each) => each.type !== type))
    return candidates.length === 1 ? "It is the one candidate, widened." : "It covers all of the candidates.";
  return candidates.length === 1 ? "There is one candidate." : "It is the candidate that the others fit.";
}
