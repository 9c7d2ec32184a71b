/** A function of the attempt, seen from one call of it, so that its parameters stand for that call's arguments. */
import ts from "typescript";
import { descendants } from "../syntax";
import type { Scene } from "./scene";

export interface Frame {
  readonly call: ts.CallExpression | ts.NewExpression;
  readonly callee: ts.FunctionLikeDeclaration;
  readonly caller?: Frame;
  readonly given: ReadonlyMap<ts.Node, { readonly node: ts.Expression; readonly passedAs: ts.Type }>;
  /** Whether the callee's types are written in type parameters that mean nothing to the caller. */
  readonly isGeneric: boolean;
}

const MAX_CALLS = 3;

const BRANCHES: readonly ts.SyntaxKind[] = [
  ts.SyntaxKind.IfStatement,
  ts.SyntaxKind.SwitchStatement,
  ts.SyntaxKind.ConditionalExpression,
  ts.SyntaxKind.AmpersandAmpersandToken,
  ts.SyntaxKind.BarBarToken,
  ts.SyntaxKind.QuestionQuestionToken,
  ts.SyntaxKind.WhileStatement,
];

/**
 * The frame of `call`, if it calls a function of the attempt that has no branches. Of one that has, there is no
 * telling which lines these arguments reach.
 */
export function enter(scene: Scene, call: Frame["call"], caller?: Frame): Frame | undefined {
  const { checker } = scene;
  const resolved = checker.getResolvedSignature(call);
  const callee = resolved?.declaration;
  if (!callee || !hasBody(callee) || callee.getSourceFile() !== scene.attempt) return undefined;
  const callers = framesOf(caller);
  if (callers.length >= MAX_CALLS || callers.some((each) => each.callee === callee)) return undefined;

  if (descendants(callee).some(({ kind }) => BRANCHES.includes(kind))) return undefined;

  const declared = checker.getSignatureFromDeclaration(callee);
  const given = new Map(
    leadingArguments(call).flatMap((node, index) => {
      const parameter = declared?.parameters[index]?.valueDeclaration;
      return parameter && ts.isParameter(parameter) && !parameter.dotDotDotToken
        ? [[parameter, { node, passedAs: resolved.getTypeParameterAtPosition(index) }] as const]
        : [];
    }),
  );
  return { call, callee, caller, given, isGeneric: resolved !== declared };
}

export function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

/** The arguments before any spread, whose positions are known. */
function leadingArguments(call: Frame["call"]): ts.Expression[] {
  const all = [...(call.arguments ?? [])];
  const spread = all.findIndex(ts.isSpreadElement);
  return spread < 0 ? all : all.slice(0, spread);
}

/** `frame` and its callers, innermost first. */
export function framesOf(frame?: Frame): Frame[] {
  return frame ? [frame, ...framesOf(frame.caller)] : [];
}

export function frameAround(node: ts.Node, frame?: Frame): Frame | undefined {
  return framesOf(frame).find(({ callee }) => ts.findAncestor(node, (each) => each === callee));
}

/** Whether types from the two frames can be compared. */
export function sharesTypes(one?: Frame, other?: Frame): boolean {
  const [first, second] = [one, other].map((frame) => framesOf(frame).find(({ isGeneric }) => isGeneric));
  return first?.call === second?.call;
}
