import type ts from "typescript";
import type { Step } from "./shapes";

const MAX_NAME = 400;

/** A quoted name or type. Apostrophes in the words around it, and in string types inside it, do not end it. */
const QUOTED = /(?<=^|[\s(])'((?:"(?:[^"\\]|\\.)*"|[^"])*?)'(?=$|[\s.,:;?)])/;

/** A message cut at its quotes: words at even places, names and types at odd ones. */
export function partsOf(message: string): string[] {
  return message.split(QUOTED).map((part) => (part.length > MAX_NAME ? `${part.slice(0, MAX_NAME)}…` : part));
}

/** The compiler's reasoning from the top down, each step with how far it is nested. */
export function stepsOf(code: number, message: string | ts.DiagnosticMessageChain, depth = 0): Step[] {
  if (typeof message === "string") return [{ code, depth, parts: partsOf(message) }];
  const causes = (message.next ?? []).flatMap((next) => stepsOf(next.code, next, depth + 1));
  return [{ code, depth, parts: partsOf(message.messageText) }, ...causes];
}

export function deepestOf(steps: readonly Step[]): Step | undefined {
  const depth = Math.max(...steps.map((step) => step.depth));
  return depth > 0 ? steps.findLast((step) => step.depth === depth) : undefined;
}
