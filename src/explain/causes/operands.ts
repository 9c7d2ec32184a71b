import ts from "typescript";

/** The values that a refused operation works on. */
export function operandsAt(node: ts.Node): ts.Node[] {
  if (ts.isBinaryExpression(node)) return [node.left, node.right];
  return ts.isSpreadAssignment(node) || ts.isSpreadElement(node) ? [node.expression] : [node];
}
