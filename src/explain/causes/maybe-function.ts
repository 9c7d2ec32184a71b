import { namesIn, type Reason } from "./refusal";
import { isOpenAt, membersOf } from "../../compiler/types";

export const maybeFunction: Reason = {
  codes: [2349],
  find(site) {
    const { checker, node, show } = site;
    if (!namesIn(site, 2757)[0]?.endsWith("& Function")) return undefined;
    const parameter = membersOf(checker.getTypeAtLocation(node))
      .flatMap((member) => (member.isIntersection() ? member.types : []))
      .find((part) => isOpenAt(part, node));
    return (
      parameter && {
        why: `The caller may choose a function type for ${show(parameter)} itself. So testing for a function does not rule ${show(parameter)} out, and nothing says what arguments such a function takes.`,
        waysOut: [
          "Tell the cases apart with a tag or a wrapper object.",
          `Constrain ${show(parameter)} to types that cannot be functions.`,
        ],
        concept: "narrowing",
      }
    );
  },
};
