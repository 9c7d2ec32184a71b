/**
 * Casts with no `as` in them. The compiler lets a `Dog[]` be seen as an `Animal[]`, and a method that takes a `Dog` as
 * one that takes an `Animal`. That alone is no hatch, and sound code does it all the time. It becomes one when a value
 * is then handed over that the original type would have refused. Every doubt goes to the learner.
 */
import ts from "typescript";
import { descendants } from "../syntax";
import { borrowedTypes } from "./borrowed-types";
import { findingAt, type Finding } from "./finding";
import { forgottenProperty } from "./forgotten-properties";
import { enter, framesOf, type Frame } from "./frames";
import { handoversAt } from "./handovers";
import { refusalOf } from "./refusals";
import type { Scene } from "./scene";

const MAX_FRAMES = 200;

export function disguisedCasts(scene: Scene): Finding[] {
  const messages = borrowedTypes(scene);
  const blamed = new Set<ts.Node>();
  const frames: (Frame | undefined)[] = [undefined];
  for (const frame of frames) {
    for (const node of frame ? descendants(frame.callee) : scene.nodes) {
      const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
      const inner = isCall && frames.length < MAX_FRAMES && enter(scene, node, frame);
      if (inner && inner.given.size > 0) frames.push(inner);

      const message = !blamed.has(node) && disguiseAt(scene, node, frame);
      if (!message || scene.hasError(node)) continue;
      blamed.add(node);
      // A helper is sound by itself, so the blame goes to the call that gave it these arguments.
      messages.set(framesOf(frame).at(-1)?.call ?? node, message);
    }
  }
  return [...messages]
    .filter(([node]) => !scene.hasError(node))
    .map(([node, message]) => ({ ...findingAt(node, "assertion", message), isDisguised: true }));
}

function disguiseAt(scene: Scene, node: ts.Node, frame?: Frame): string | undefined {
  const messages = handoversAt(scene, node, frame).map((handover) => refusalOf(scene, handover));
  return messages.find(Boolean) ?? forgottenProperty(scene, node, frame);
}
