import { brandedIn } from "../misfit/clashes";
import type { Cause } from "./cause";

/** A plain string or number is given where only one that has been marked will do. */
export const brand: Cause = ({ checker, parting, show }) => {
  const branded = parting && !parting.isTurned && brandedIn(checker, parting.source, parting.target);
  if (!branded) return undefined;
  const plain = show(checker.getBaseTypeOfLiteralType(parting.source));
  return {
    kind: "missing-brand",
    why: `${show(branded)} is a ${plain} with a brand: a mark that only the compiler sees, and not a property to add. A plain ${plain} gets it only from code that vouches for the value.`,
    ways: [],
  };
};
