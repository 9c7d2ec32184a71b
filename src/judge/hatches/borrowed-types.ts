import ts from "typescript";
import { excerpt } from "../syntax";
import { isValue } from "./positions";
import type { Scene } from "./scene";
import { certainViews } from "./views";

/**
 * `Object.assign` gives its target the types of its sources too, though it copies none of their methods. So an
 * instance of one class can pass for `this`, or for a `T`. The result maps each such call to what is wrong with it.
 */
export function borrowedTypes(scene: Scene): Map<ts.Node, string> {
  const { checker } = scene;
  const isAssign = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) && scene.isBuiltIn(node.expression, "ObjectConstructor.assign");
  const messages = new Map<ts.Node, string>();
  if (!scene.nodes.some(isAssign)) return messages;

  for (const node of scene.nodes.filter(isValue)) {
    const context = scene.typeOf(node).isIntersection() && checker.getContextualType(node);
    const claimed = context && (context.isUnion() ? context.types : [context]).find(hasMethods);
    if (!claimed) continue;
    const origin = certainViews(scene, { node, path: [] }).find((view) => isAssign(view.node));
    if (!origin || origin.frame || origin.path.length > 0 || !isAssign(origin.node)) continue;
    const [target] = origin.node.arguments;
    if (!target || !isInstance(checker, scene.typeOf(target))) continue;
    if (checker.isTypeAssignableTo(scene.typeOf(target), context)) continue;
    messages.set(
      origin.node,
      `\`Object.assign\` copies fields, not methods, so \`${excerpt(target.getText())}\` does not become a \`${scene.show(claimed)}\`. The compiler believes that it does, just as with a cast. Change the declarations until the object has that type from the start.`,
    );
  }
  return messages;
}

function hasMethods(type: ts.Type): boolean {
  const members = type.isTypeParameter() ? type.getApparentProperties() : [];
  return members.some(({ flags }) => flags & ts.SymbolFlags.Method);
}

function isInstance(checker: ts.TypeChecker, type: ts.Type): boolean {
  return ((checker.getApparentType(type).getSymbol()?.flags ?? 0) & ts.SymbolFlags.Class) !== 0;
}
