import { isConditional, openParametersIn } from "../../compiler/types";
import type { Cause } from "./cause";

/**
 * What is worked out from a type parameter is given for the parameter itself, or for something else that is worked out
 * from it. Knowing the parameter need not help, so the condition that waits for it is not to blame.
 */
export const anotherType: Cause = ({ checker, node, parting, show }) => {
  if (!parting) return undefined;
  const { source, target } = parting;
  if (!isConditional(source)) return undefined;
  const isRival = isConditional(target) && target.root !== source.root;
  const parameter = openParametersIn(checker, source, node).find((each) =>
    isRival ? checker.dependsOn(target, each) : each === target,
  );
  if (!parameter) return undefined;
  const name = show(parameter);
  const difference = isRival
    ? `${show(source)} and ${show(target)} are worked out from ${name} in different ways`
    : `${show(source)} is worked out from ${name}, and is not ${name} itself`;
  return {
    kind: "another-type",
    why: `${difference}. Nothing tells the compiler that the first fits the second for every ${name}.`,
    ways: [],
  };
};
