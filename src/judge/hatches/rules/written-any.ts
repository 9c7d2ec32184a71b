import ts from "typescript";
import { roleOf } from "../analysis/any/roles";
import { exportsWithAny } from "../analysis/any/in-exports";
import { castsThroughAny, errorsWithoutAny } from "../analysis/any/without-any";
import { findingAt, type Rule } from "../rule";

export const ANY_REMEDY = "Use a type parameter to keep the real type, or `unknown` and narrow it.";

export const writtenAny: Rule = {
  kind: "any",
  principle: "A value may be called `any` only where `unknown` would have done as well.",
  find: (context) => {
    const written = context.nodes.filter(
      (node) => node.kind === ts.SyntaxKind.AnyKeyword && roleOf(context, node) === "value",
    );
    const isNeeded =
      written.length > 0 &&
      // A goal that fails may be failing because of it.
      (context.errors.length > 0 ||
        exportsWithAny(context).length > 0 ||
        castsThroughAny(context).length > 0 ||
        [context.attempt, context.compilation.checks].some(
          (file) => errorsWithoutAny(context, file).length > 0,
        ));
    const message = `\`any\` switches checking off for every value that passes through it. ${ANY_REMEDY}`;
    return isNeeded ? written.map((node) => findingAt(node, message)) : [];
  },
};
