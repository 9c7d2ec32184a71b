import ts from "typescript";
import type { HookedChecker } from "../../compiler/hooked-checker";
import { roleOf } from "../analysis/any/roles";
import { exportsWithAny } from "../analysis/any/in-exports";
import {
  castsThroughAny,
  checkerWithoutAny,
  errorsWithoutAny,
  newCheckerWithoutAny,
} from "../analysis/any/without-any";
import type { RuleContext } from "../analysis/context";
import { findingAt, type Rule } from "../rule";

export const ANY_REMEDY = "Use a type parameter to keep the real type, or `unknown` and narrow it.";

/** It takes a check for each to tell them apart, so that is done only while those would make this many types in all. */
const MAX_TYPES = 3000;

export const writtenAny: Rule = {
  kind: "any",
  principle: "You may write `any` only where the code would also compile with `unknown`.",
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
  const isInDoubt = context.errors.some(({ file }) => file !== context.subject);
  if (isInDoubt || castsThroughAny(context).length > 0) return written;
  const statementOf = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, ({ parent }) => parent === context.subject);
  const exported = new Set(exportsWithAny(context).map(([name]) => statementOf(name)));
  if (written.some((node) => exported.has(statementOf(node))))
    return written.filter((node) => exported.has(statementOf(node)));

  const countErrors = (checker?: HookedChecker): number =>
    [context.subject, ...context.compilation.users].flatMap((file) =>
      errorsWithoutAny(context, file, checker),
    ).length;
  const count = countErrors();
  if (count === 0) return [];
  if (written.length * checkerWithoutAny(context).getTypeCount() > MAX_TYPES) return written;
  const needed = written.filter((node) => countErrors(newCheckerWithoutAny(context, {}, [node])) < count);
  // If none matters by itself, the next rule finds the `any` that does, where it can.
  const isLeftToNext = context.errors.length === 0 && errorsWithoutAny(context, context.subject).length > 0;
  return needed.length > 0 || isLeftToNext ? needed : written;
}
