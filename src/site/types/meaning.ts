import { codeSpan } from "../../common/code-spans";
import type { GraphParameter } from "../../explain/diagram/type-graph";

const WAYS = { takes: "takes any", "is assigned": "can be set to any", "hands out": "can be given any" };

/** What a parameter's variance means, in the assignments that the compiler was asked about. */
export function meaningOf({ variance, examples, unsafe }: GraphParameter): string {
  if (variance === "not measured") return "the types that were tried for it did not show its variance.";
  const facts = examples.map(({ widens, narrows, ...types }) => {
    const [narrow, wide] = [codeSpan(types.narrow), codeSpan(types.wide)];
    if (widens && narrows) return `${narrow} and ${wide} each fit the other.`;
    if (!widens && !narrows) return `${narrow} does not fit ${wide}, nor the reverse.`;
    return `${widens ? narrow : wide} fits ${widens ? wide : narrow}; the reverse does not.`;
  });
  if (variance === "unused") return `nothing that the compiler compares depends on it, so ${facts.join(" ")}`;
  const isLenient = variance === "bivariant" && unsafe?.how === "takes";
  return [
    facts.join(" But "),
    ...(isLenient ? ["The compiler is lenient with a method's parameters."] : []),
    ...(unsafe
      ? [
          `That is unsafe: ${codeSpan(unsafe.member)} then ${WAYS[unsafe.how]} ${codeSpan(unsafe.given)}, where only ${codeSpan(unsafe.expected)} belongs.`,
        ]
      : []),
  ].join(" ");
}

export function varianceLabel({ variance, isOnlyTried, unsafe }: GraphParameter): string {
  return `${variance}${isOnlyTried ? " as tried" : ""}${unsafe ? ", unsafe" : ""}`;
}
