import ts from "typescript";
import { descendants, hasBody } from "../../../compiler/syntax";
import { findingAt, type Finding } from "../../rule";
import type { RuleContext } from "../context";

/** A function of the subject, seen from one call of it, so that its parameters stand for that call's arguments. */
export interface Frame {
  readonly call: ts.CallExpression | ts.NewExpression;
  readonly callee: ts.FunctionLikeDeclaration;
  readonly caller?: Frame;
  /** Whether its types may be written in type parameters that mean nothing to the first caller. */
  readonly isGeneric: boolean;
}

const MAX_CALLS = 3;
const MAX_FRAMES = 200;

/** Asks `examine` about every node of the subject, and again about each helper's nodes as each call sees them. */
export function findInFrames(
  context: RuleContext,
  examine: (context: RuleContext, node: ts.Node, frame?: Frame) => string | undefined,
): Finding[] {
  const blamed = new Set<ts.Node>();
  const messages = new Map<ts.Node, string>();
  const frames: (Frame | undefined)[] = [undefined];
  for (const frame of frames) {
    for (const node of frame ? descendants(frame.callee) : context.nodes) {
      const inner =
        ts.isCallOrNewExpression(node) && frames.length < MAX_FRAMES && enter(context, node, frame);
      if (inner && inner.callee.parameters.length > 0) frames.push(inner);

      const message = !blamed.has(node) && examine(context, node, frame);
      if (!message || context.hasError(node)) continue;
      blamed.add(node);
      // A helper is sound by itself, so the blame goes to the call that gave it these arguments.
      messages.set(framesOf(frame).at(-1)?.call ?? node, message);
    }
  }
  return [...messages].flatMap(([node, message]) => (context.hasError(node) ? [] : findingAt(node, message)));
}

/** The frame of `call`, if it calls a function of the subject. */
export function enter(context: RuleContext, call: Frame["call"], caller?: Frame): Frame | undefined {
  const resolved = context.checker.getResolvedSignature(call);
  const callee = resolved?.declaration;
  if (!callee || !hasBody(callee) || callee.getSourceFile() !== context.subject) return undefined;
  const callers = framesOf(caller);
  if (callers.length >= MAX_CALLS || callers.some((each) => each.callee === callee)) return undefined;
  const isGeneric = caller?.isGeneric || resolved !== context.checker.getSignatureFromDeclaration(callee);
  return { call, callee, caller, isGeneric };
}

/** `frame` and its callers, innermost first. */
function framesOf(frame?: Frame): Frame[] {
  return frame ? [frame, ...framesOf(frame.caller)] : [];
}

export function frameAround(node: ts.Node, frame?: Frame): Frame | undefined {
  return framesOf(frame).find(({ callee }) => ts.findAncestor(node, (each) => each === callee));
}
