import ts from "typescript";
import type { HookedChecker } from "../../hooked-checker";
import { roleOf } from "../analysis/any/roles";
import { exportsWithAny } from "../analysis/any/in-exports";
import { castsThroughAny, errorsWithoutAny, newCheckerWithoutAny } from "../analysis/any/without-any";
import type { RuleContext } from "../analysis/context";
import { findingAt, type Rule } from "../rule";

export const ANY_REMEDY = "Use a type parameter to keep the real type, or `unknown` and narrow it.";

/** It takes a check for each to tell them apart. */
const MAX_TOLD_APART = 4;

export const writtenAny: Rule = {
  kind: "any",
  principle: "A value may be called `any` only where `unknown` would have done as well.",
  find: (context) => {
    const written = context.nodes.filter(
      (node) => node.kind === ts.SyntaxKind.AnyKeyword && roleOf(context, node) === "value",
    );
    const message = `\`any\` switches checking off for every value that passes through it. ${ANY_REMEDY}`;
    return (written.length > 0 ? neededAmong(context, written) : []).map((node) => findingAt(node, message));
  },
};

function neededAmong(context: RuleContext, written: ts.Node[]): ts.Node[] {
  // A goal that fails may be failing because of one.
  const isInDoubt = context.errors.some(({ file }) => file !== context.attempt);
  if (isInDoubt || exportsWithAny(context).length > 0 || castsThroughAny(context).length > 0) return written;

  const countErrors = (checker?: HookedChecker): number =>
    [context.attempt, context.compilation.checks].flatMap((file) => errorsWithoutAny(context, file, checker))
      .length;
  const count = countErrors();
  if (count === 0) return [];
  if (written.length > MAX_TOLD_APART) return written;
  const needed = written.filter((node) => countErrors(newCheckerWithoutAny(context, {}, node)) < count);
  // If none matters by itself, the next rule finds the `any` that does, where it can.
  const isLeftToNext = context.errors.length === 0 && errorsWithoutAny(context, context.attempt).length > 0;
  return needed.length > 0 || isLeftToNext ? needed : written;
}
