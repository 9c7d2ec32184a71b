import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import { isFromPackage } from "../analysis/context";
import { convertsTo } from "../analysis/converters";
import { findingAt, type Finding, type Rule } from "../rule";

export const requestedAny: Rule = {
  kind: "any",
  principle: "A package's function that turns `unknown` into `any` counts as writing `any` yourself.",
  find: ({ checker, values }) =>
    values.filter(ts.isCallExpression).flatMap((call): Finding | [] => {
      // Whatever has arguments or type arguments gets its `any` from those.
      const signature = call.arguments.length === 0 ? checker.getResolvedSignature(call) : undefined;
      const declaration = signature?.declaration;
      if (!declaration || ts.isJSDocSignature(declaration) || !isFromPackage(declaration)) return [];
      const result = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
      if (!result || !convertsTo(checker, result, checker.getAnyType())) return [];
      const message = `${codeSpan(excerpt(call.getText()))} lets every value through as \`any\`, so nothing checks what is done with it. Describe the value, or take it as \`unknown\` and narrow it.`;
      return { ...findingAt(call, message), isOrdinary: true };
    }),
};
