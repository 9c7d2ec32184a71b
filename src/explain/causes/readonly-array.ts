import { asCode } from "../plain";
import { couldMeet } from "./plain-mistakes";
import { MISFITS, namesIn, type Reason } from "./refusal";

export const readonlyArray: Reason = {
  codes: MISFITS,
  find(site) {
    const [given, , wanted] = namesIn(site, 4104);
    if (!given || !wanted) return undefined;
    const { checker, clashes } = site;
    const hasWrongElements = clashes.some(({ source, target }) => {
      const [held, needed] = [source.getNumberIndexType(), target.getNumberIndexType()];
      return held && needed && !couldMeet(checker, held, needed);
    });
    if (hasWrongElements) return undefined;
    return {
      why: `${asCode(wanted)} allows \`push\` and assignment, and this array has promised not to change. The compiler goes by what the type allows, even if nothing here writes to it.`,
      waysOut: [
        "Put `readonly` on the type or constraint that receives it.",
        "Pass a copy, made with `[...]`.",
      ],
      concept: "readonly",
    };
  },
};
