/** A property is missing, though one of the two types looks as if it allowed for that. */
import ts from "typescript";
import { asCode } from "../plain";
import type { Cause } from "./cause";

export const missingKey: Cause = ({ checker, clashes, parting, show }) => {
  if (!parting?.fault || parting.isTurned) return undefined;
  const { source, target } = parting;
  const isOptional = (property?: ts.Symbol): boolean =>
    ((property?.flags ?? 0) & ts.SymbolFlags.Optional) > 0;
  const lacking = target
    .getProperties()
    .filter((each) => !isOptional(each) && !source.getProperty(each.name));
  const [first] = lacking;
  if (!first || checker.isArrayLikeType(target)) return undefined;
  const name = asCode(checker.symbolToString(first));

  const held = source.getStringIndexType();
  if (held && lacking.every((each) => checker.isTypeAssignableTo(held, checker.getTypeOfSymbol(each))))
    return {
      kind: "no-particular-key",
      why: `${show(source)} says what any key holds if it is there, and promises no particular key. It could be empty, and ${show(target)} needs ${name}.`,
      ways: [],
    };
  const whole = clashes.at(-2)?.target;
  const loose = whole?.isIntersection()
    ? whole.types.find((part) => lacking.every((each) => isOptional(part.getProperty(each.name))))
    : undefined;
  return (
    loose && {
      kind: "required-in-one-part",
      why: `A value must fit every part of an intersection, so \`&\` never loosens a type. ${name} is optional in one part, but ${show(target)} still requires it.`,
      ways: [],
    }
  );
};
