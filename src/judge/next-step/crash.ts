/** Misuse that compiles is never run for a verdict. Here it is run once, to show what refusing it would prevent. */
import ts from "typescript";
import type { GoalSite } from "../goals/goals";
import { emitProgram } from "../running/emit";
import type { Sandbox } from "../../sandbox/sandbox";
import { descendants, isUnderDirective, placeOfNode } from "../../compiler/syntax";
import type { NextStep } from "../verdict";
import type { PuzzleCompilation } from "../workspace";
import { UNUSED_EXPECT_ERROR } from "./goal-step";
import { codeLineFrom } from "./shown-code";

export async function withCrash(
  step: NextStep,
  compilation: PuzzleCompilation,
  sites: readonly GoalSite[],
  sandbox: Sandbox,
): Promise<NextStep> {
  const { checks } = compilation;
  if (step.diagnostic?.code !== UNUSED_EXPECT_ERROR || `/${step.place.file}` !== checks.fileName) return step;
  const line = codeLineFrom(checks, step.place.line);
  const covers = (node: ts.Node, at = line): boolean =>
    placeOfNode(node).line <= at && at <= placeOfNode(node).endLine;
  const site = sites.find(({ node }) => covers(node));
  const misuses = site ? descendants(site.node).filter(ts.isStatement).filter(isUnderDirective) : [];
  const misuse = misuses.findLast((statement) => covers(statement));
  if (!site || !misuse || !descendants(misuse).some(mayThrow)) return step;

  // The goal runs as a test, without its other misuses.
  const rehearsal: GoalSite[] = [
    { ...site, kind: "run" },
    ...misuses.filter((other) => !covers(other)).map((node): GoalSite => ({ ...site, kind: "type", node })),
    ...sites
      .filter((other) => other !== site && !other.helper)
      .map((other): GoalSite => ({ ...other, kind: "type" })),
  ];
  const result = await sandbox
    .run(emitProgram(compilation, rehearsal), new Map([[0, site.place]]), () => undefined)
    // The crash only illustrates the verdict, which stands even if the sandbox cannot be loaded.
    .catch(() => undefined);
  const outcome = result?.outcomes.get(0);
  const isCrash =
    outcome?.state === "failed" &&
    outcome.checkPlace &&
    covers(misuse, outcome.checkPlace.line) &&
    /^(?!Reference)\w*Error\b/.test(outcome.message);
  return isCrash ? { ...step, crash: { message: outcome.message, place: outcome.place } } : step;
}

function mayThrow(node: ts.Node): boolean {
  return (
    ts.isCallLikeExpression(node) || ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
  );
}
