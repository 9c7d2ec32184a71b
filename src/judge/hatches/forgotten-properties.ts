import ts from "typescript";
import { misfitOf } from "./fit";
import type { Frame } from "./frames";
import { keyOf, typeAlong } from "./paths";
import { isAccess, isWrittenTo } from "./positions";
import type { Scene } from "./scene";
import { certainViews, typeOfView, type View } from "./views";

/**
 * A type may leave a property out, and then fits one in which that property is optional and of any type at all.
 * Says what is wrong if `node` reads a property that has changed its type in this way.
 */
export function forgottenProperty(scene: Scene, node: ts.Node, frame?: Frame): string | undefined {
  const start = readAt(scene, node, frame);
  const claimed = start && (ts.isBindingElement(node) ? scene.typeOf(node) : typeOfView(scene, start));
  if (!claimed) return undefined;

  let isForgotten = false;
  for (const view of certainViews(scene, start)) {
    const isKnown = typeOfView(scene, view) !== undefined;
    const misfit = isForgotten && isKnown && misfitOf(scene, view, claimed, frame);
    if (misfit)
      return `This is read as \`${scene.show(claimed)}\`, but it holds \`${scene.show(misfit)}\`. A type in between leaves the property out, so the compiler misses it, just as with a cast. Change the declarations until the value has that type directly.`;
    isForgotten ||= !isKnown && leavesOut(scene, view);
  }
  return undefined;
}

function readAt({ checker }: Scene, node: ts.Node, frame?: Frame): View | undefined {
  if (isAccess(node))
    return isWrittenTo(node) ? undefined : { node: node.expression, path: [keyOf(checker, node)], frame };
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent) || node.dotDotDotToken)
    return undefined;
  const { initializer } = node.parent.parent;
  return initializer && { node: initializer, path: [keyOf(checker, node.propertyName ?? node.name)], frame };
}

function leavesOut(scene: Scene, { node, path }: View): boolean {
  const holder = typeAlong(scene.checker, scene.typeOf(node), path.slice(0, -1));
  const isObject = ((holder?.flags ?? 0) & (ts.TypeFlags.Object | ts.TypeFlags.NonPrimitive)) !== 0;
  return isObject && typeof path.at(-1) === "string";
}
