/** Misuse that compiles is never run for a verdict. Here it is run once, to show what refusing it would prevent. */
import ts from "typescript";
import type { WrittenGoal } from "../goals/goals";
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
  writtenGoals: readonly WrittenGoal[],
  sandbox: Sandbox,
): Promise<NextStep> {
  const { checks } = compilation;
  if (step.diagnostic?.code !== UNUSED_EXPECT_ERROR || `/${step.place.file}` !== checks.fileName) return step;
  const line = codeLineFrom(checks, step.place.line);
  const covers = (node: ts.Node, at = line): boolean =>
    placeOfNode(node).line <= at && at <= placeOfNode(node).endLine;
  const written = writtenGoals.find(({ node }) => covers(node));
  const misuses = written ? descendants(written.node).filter(ts.isStatement).filter(isUnderDirective) : [];
  const misuse = misuses.findLast((statement) => covers(statement));
  if (!written || !misuse || !descendants(misuse).some(mayThrow)) return step;

  // The goal runs as a test, without its other misuses.
  const goalsToRun: WrittenGoal[] = [
    { ...written, kind: "run" },
    ...misuses
      .filter((other) => !covers(other))
      .map((node): WrittenGoal => ({ ...written, kind: "type", node })),
    ...writtenGoals
      .filter((other) => other !== written && !other.helper)
      .map((other): WrittenGoal => ({ ...other, kind: "type" })),
  ];
  const result = await sandbox
    .run(emitProgram(compilation, goalsToRun), new Map([[0, written.place]]), () => undefined)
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
