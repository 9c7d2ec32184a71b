import ts from "typescript";
import { declarationOf } from "../../compiler/types";
import type { Cause } from "./cause";
import { isNarrower } from "./variance";

/** The value is only looked for, so its wide type is no fault. This comes before the causes that would narrow it. */
export const looksForWider: Cause = (refusal) => {
  const reason = takesElement(refusal);
  return reason?.kind === "looks-for-wider" ? reason : undefined;
};

/** A method whose parameter is its object's own type parameter, as in `includes` and `has`. */
export const takesElement: Cause = (refusal) => {
  const {
    checker,
    call,
    clashes: [top],
    signature,
    value,
    show,
  } = refusal;
  const method = call?.expression;
  const index = call?.arguments?.findIndex((each) => each === value) ?? -1;
  const written = signature?.declaration?.parameters[index];
  const declared =
    written && ts.isParameter(written) && written.type && checker.getTypeFromTypeNode(written.type);
  const owner =
    declared && declarationOf((written.dotDotDotToken && declared.getNumberIndexType()) ?? declared)?.parent;
  if (
    !top ||
    !value ||
    !method ||
    !ts.isPropertyAccessExpression(method) ||
    !owner ||
    ts.isFunctionLike(owner)
  )
    return undefined;
  const { source, target } = top;
  const holder = show(method.expression);
  if (target.flags & ts.TypeFlags.Never)
    return {
      kind: "empty-start",
      why: `The type argument of ${holder} is \`never\`, as it is for an empty array with nothing to infer from. It was settled when the value was made, and later use does not widen it.`,
      ways: [["annotateVariable", method, holder]],
    };
  if (!isNarrower(refusal, target, source)) return undefined;
  const list = checker.getTypeAtLocation(method.expression);
  const isQuestion =
    checker.isArrayLikeType(list) &&
    ((signature.getReturnType().flags & ts.TypeFlags.Boolean) !== 0 || !list.getProperty("push"));
  return {
    kind: isQuestion ? "looks-for-wider" : "takes-element",
    why: `${holder} holds only ${show(target)}, and ${show(method.name)} is declared to take that same type. So it refuses a wider ${show(source)}, whether it stores the value or only looks for it.`,
    ways: [isQuestion ? ["widerView", method, holder] : ["narrowFirst", value, show(value)]],
  };
};
