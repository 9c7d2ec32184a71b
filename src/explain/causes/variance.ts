/** One type fits another, and that does not carry over to the functions or generics that are made of them. */
import ts from "typescript";
import { argumentsOf, declarationOf, genericOf, isAbsence, membersOf } from "../../compiler/types";
import { expectedAt } from "../expected";
import { asCode } from "../plain";
import type { Refusal } from "../refusal";
import type { Cause } from "./cause";

export const variance: Cause = (refusal) => sameGeneric(refusal) ?? narrowInput(refusal);

/** The turn of direction is then what there is to understand, whatever the two types are. */
export function isNarrowInput(refusal: Refusal): boolean {
  const { parting } = refusal;
  return (
    parting?.isTurned === true &&
    parting.links.length > 0 &&
    isNarrower(refusal, parting.target, parting.source)
  );
}

export function isNarrower({ checker }: Refusal, one: ts.Type, other: ts.Type): boolean {
  return (
    !(one.flags & ts.TypeFlags.Never) &&
    checker.isTypeAssignableTo(one, other) &&
    !checker.isTypeAssignableTo(other, one)
  );
}

const sameGeneric: Cause = (refusal) => {
  const { checker, clashes, parting, show } = refusal;
  const outer = clashes.find(
    ({ source, target }) => genericOf(source) && genericOf(source) === genericOf(target),
  );
  const generic = outer && genericOf(outer.source);
  if (!outer || !generic || !parting || outer.isTurned) return undefined;
  const { source, target } = outer;
  const wanted = argumentsOf(checker, target);
  const pairs = argumentsOf(checker, source).flatMap((own, at) =>
    wanted[at] && wanted[at] !== own ? [[own, wanted[at]] as const] : [],
  );
  const narrower = pairs.find(([own, other]) => isNarrower(refusal, own, other));
  const receiver = ["genericReceiver", expectedAt(refusal)] as const;
  if (
    narrower &&
    (parting.isTurned || pairs.every(([own, other]) => checker.isTypeAssignableTo(own, other)))
  ) {
    const [narrow, wide] = narrower.map(show);
    const takesIn = clashes.some(({ links }) => links.some(({ kind }) => kind === "parameter"));
    return {
      kind: "not-covariant",
      why: takesIn
        ? `${narrow} fits ${wide}, but ${show(source)} also takes such values in. Seen as ${show(target)}, it could be handed any ${wide}, which it cannot handle.`
        : `${narrow} fits ${wide}, but that does not carry over to ${asCode(generic.name)}. It uses its type argument in a way that a wider one cannot stand in for, as an input, under \`keyof\` or in a condition.`,
      ways: [receiver],
    };
  }
  const wider = pairs.find(([own, other]) => isNarrower(refusal, other, own));
  if (!wider || parting.isTurned || checker.isArrayLikeType(source)) return undefined;
  return {
    kind: "wider-argument",
    why: `${show(source)} is made for any ${show(wider[0])}, and ${show(target)} for ${show(wider[1])} alone. The compiler compares the type arguments, not what the value holds at the moment.`,
    ways: [],
  };
};

const narrowInput: Cause = (refusal) => {
  const { clashes, parting, show } = refusal;
  const at = clashes.findLastIndex(({ links }) => links.some(({ kind }) => kind === "parameter"));
  const [outer, turned] = [clashes[at - 1], clashes[at]];
  if (!parting?.isTurned || !outer || !turned) return undefined;
  const [takes, gets] = [show(turned.target), show(turned.source)];
  const cases = membersOf(turned.target).filter((each) => !isAbsence(each));
  const takesSome = [turned.target, ...cases].some((each) => isNarrower(refusal, each, turned.source));
  if (!takesSome)
    return {
      kind: "other-input",
      why: `Callers go by the wanted type when they choose this function's arguments, so they will pass ${gets} where it takes ${takes}.`,
      ways: [at === 1 && ["wrapCall", refusal.value]],
    };
  const wanted = outer.target.getCallSignatures()[0]?.declaration;
  return {
    kind: "narrow-input",
    why: `This function takes only ${declarationOf(turned.target) ? `the caller's ${takes}, which may be narrower` : takes}, but it goes where it may be called with any ${gets}.`,
    ways: [
      ["acceptWider", outer.source.getCallSignatures()[0]?.declaration, gets],
      [turned.source.flags & ts.TypeFlags.Unknown ? "neverInput" : "genericReceiver", wanted],
    ],
  };
};
