import ts from "typescript";
import { codeSpan } from "../../common/code-spans";
import { excerpt } from "../../common/excerpt";
import type { HookedChecker } from "../../compiler/hooked-checker";
import { descendants, nodeAt } from "../../compiler/syntax";
import { holdsAny } from "../analysis/any/in-types";
import { originOfAny } from "../analysis/any/origin";
import { mayLeak } from "../analysis/any/suspicion";
import type { RuleContext } from "../analysis/context";
import { isValue } from "../analysis/positions";
import { castsThroughAny, checkerWithoutAny, errorsWithoutAny } from "../analysis/any/without-any";
import { findingAt, type Finding, type Rule } from "../rule";
import { ANY_REMEDY } from "./written-any";

export const leakingAny: Rule = {
  kind: "any",
  principle: "Code must still compile if each `any` that it gets from a library is replaced by `unknown`.",
  isLastResort: true,
  find: (context) => {
    // The second check can wait until the first is clean, and an `any` that follows from an error is not the learner's.
    if (context.errors.length > 0 || !mayLeak(context)) return [];
    return leaksIn(context, checkerWithoutAny(context));
  },
};

/** What only compiles with `any`, by the word of a checker that has none. */
export function leaksIn(context: RuleContext, checker: HookedChecker): Finding[] {
  const { subject } = context;
  const sources = new Set(
    errorsWithoutAny(context, subject, checker).map(({ start = 0 }) =>
      sourceOf(context, nodeAt(subject, start)),
    ),
  );
  return [
    ...[...sources].map((source) => leakAt(context, source)),
    ...castsThroughAny(context, checker).map(({ expression }): Finding => ({
      ...leakAt(context, expression),
      alsoAllowedAs: "assertion",
    })),
  ];
}

/** The nearest value that shows the `any`, or else the place of the error itself. */
function sourceOf(context: RuleContext, place: ts.Node): ts.Node {
  for (let around = place; ; around = around.parent) {
    const [innermost] = descendants(around)
      .filter((node) => isValue(node) && !isCalled(node) && holdsAny(context.checker, context.typeOf(node)))
      .sort((a, b) => a.end - b.end || b.pos - a.pos);
    if (innermost) return innermost;
    if (ts.isStatement(around) || ts.isClassElement(around) || ts.isSourceFile(around)) return place;
  }
}

function isCalled(node: ts.Node): boolean {
  return ts.isCallOrNewExpression(node.parent) && node.parent.expression === node;
}

function leakAt(context: RuleContext, source: ts.Node): Finding {
  const text = excerpt(source.getText());
  const type = context.typeOf(source);
  if (!holdsAny(context.checker, type))
    return findingAt(
      source,
      `${codeSpan(text)} compiles only because one of the types involved has \`any\` in it, so nothing checks it. Give that value the type \`unknown\`, and narrow it.`,
    );
  const shown = context.checker.typeToString(type);
  const remedy =
    /\bMap<any, any>/.test(shown) && context.subject.text.includes("new Map()")
      ? "A bare `new Map()` is a `Map<any, any>`: give it type arguments, as in `new Map<string, T>()`."
      : /\bany\[\]/.test(shown)
        ? "Put the array in a `readonly unknown[]` and narrow its elements, or give it an element type."
        : ANY_REMEDY;
  const origin = originOfAny(context, source);
  const from =
    origin && origin !== source ? `, which comes from ${codeSpan(excerpt(origin.expression.getText()))}` : "";
  return findingAt(
    source,
    `${codeSpan(text)} has the type ${codeSpan(context.show(type))}${from}, so the compiler does not check what is done with it here. ${remedy}`,
  );
}
