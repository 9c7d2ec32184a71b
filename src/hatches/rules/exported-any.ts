import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { exportsWithAny } from "../analysis/any/in-exports";
import { findingAt, type Rule } from "../rule";
import { ANY_REMEDY } from "./written-any";

export const exportedAny: Rule = {
  kind: "any",
  principle:
    "What you export must not contain `any`, because nothing that its users do with it would be checked.",
  isLastResort: true,
  isOutward: true,
  find: (context) =>
    // The compiler carries on after an error with an `any` of its own, which is not the learner's.
    context.hasError(context.subject)
      ? []
      : exportsWithAny(context).map(([name, type]) =>
          findingAt(
            name,
            `${codeSpan(excerpt(name.getText()))} has the type ${codeSpan(context.show(type))}, and its \`any\` is passed on to whoever uses it, unchecked. ${ANY_REMEDY}`,
          ),
        ),
};
