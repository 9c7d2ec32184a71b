import ts from "typescript";
import { placeOfNode } from "../../compiler/syntax";
import { declarationOf } from "../../compiler/types";
import type { Diagnostic } from "../../explain/shapes";
import type { NextStep } from "../verdict";
import type { PuzzleCompilation } from "../workspace";
import { forgottenType } from "./slips/forgotten-type";
import { linesAt } from "./shown-code";
import { slipBehind } from "./slips";
import type { Slip } from "./slips/finder";
import { trailFrom, type Trail } from "./trail";

/** Adds the declaration to mend, and what is wrong with it where that can be seen. The starter's faults are the puzzle, and are not told. */
export function withDeclaration(step: NextStep, compilation: PuzzleCompilation, starter: string): NextStep {
  if (!step.diagnostic || step.kind === "syntax" || step.repair) return step;
  const { subject: attempt } = compilation;
  const trail = trailFrom(compilation, step.place);
  const slip =
    attempt.text === starter
      ? undefined
      : (slipBehind(compilation, step.diagnostic, starter) ??
        forgottenType(compilation, step.diagnostic, trail));
  const told = slip ? withSlip(step, step.diagnostic, slip) : step;
  const heading = ts.getNameOfDeclaration(slip?.declaration ?? nearestOwn(compilation, trail, step));
  if (!heading || holdsOrigin(heading.parent, step.diagnostic)) return told;
  const place = placeOfNode(heading);
  const isShown =
    step.place.file === "puzzle.ts" && step.code.lines.some(({ number }) => number === place.line);
  const lines = linesAt(attempt, place).lines.map((line) => ({ ...line, mark: undefined }));
  return isShown ? told : { ...told, declared: { name: heading.getText(), place, lines } };
}

/** The step then points to the very place already. */
function holdsOrigin(declaration: ts.Node, { explanation }: Diagnostic): boolean {
  const [origin, whole] = [explanation.origin?.place, placeOfNode(declaration)];
  return origin?.file === whole.file && whole.line <= origin.line && origin.line <= whole.endLine;
}

/** Where the slip is the cause, the usual reason for this error and its ways out would lead away from it. */
function withSlip(step: NextStep, diagnostic: Diagnostic, { why, isCause }: Slip): NextStep {
  const { insight, ...explanation } = diagnostic.explanation;
  if (insight && !isCause) return { ...step, why: `${why} ${insight.why}` };
  return { ...step, why, diagnostic: { ...diagnostic, explanation } };
}

/** The nearest of the attempt's own declarations that decides a type, or else the nearest that hands one on. */
function nearestOwn(
  { checker, subject }: PuzzleCompilation,
  trail: Trail,
  { place }: NextStep,
): ts.Declaration | undefined {
  const own = trail.declarations.filter(
    (each) =>
      each.getSourceFile() === subject &&
      ts.getNameOfDeclaration(each) &&
      givesTypes(each, place.file !== "puzzle.ts"),
  );
  return own.find((each) => !handsOn(checker, each)) ?? own[0];
}

function givesTypes(node: ts.Node, isUsedByChecks: boolean): boolean {
  if (ts.isVariableDeclaration(node))
    return ts.isFunctionLike(node.initializer) || (isUsedByChecks && node.type !== undefined);
  return (
    ts.isFunctionLike(node) ||
    ts.isClassDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isPropertyDeclaration(node) ||
    (ts.isPropertySignature(node) && !ts.findAncestor(node, ts.isFunctionLike))
  );
}

/** Whether a member's type is only a type parameter of what it is a member of. */
function handsOn(checker: ts.TypeChecker, node: ts.Node): boolean {
  const type =
    ts.isFunctionLike(node) || ts.isPropertyDeclaration(node) || ts.isPropertySignature(node)
      ? node.type
      : undefined;
  const parameter = type && declarationOf(checker.getTypeFromTypeNode(type));
  return parameter !== undefined && parameter.parent !== node;
}
