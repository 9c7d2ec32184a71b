/** A node's children are of the same kind as the node itself. */
export class TreeNode {
  left?: this;
  right?: this;

  constructor(readonly key: number) {}
}

export class AvlNode extends TreeNode {
  /** The number of levels from here down, counting this one. */
  height = 1;
}

/** Evens out a subtree that has just grown, and returns its new top. */
export function rebalance(node: AvlNode): AvlNode {
  for (const [tall, short] of SIDES) {
    const child = node[tall];
    if (child && child.height > heightOf(node[short]) + 1) {
      if (heightOf(child[short]) > heightOf(child[tall])) {
        node[tall] = lift(child, short, tall);
      }
      return lift(node, tall, short);
    }
  }
  return measure(node);
}

/** Writes a tree on one line: 2 above 1 and 3 is "(1 2 3)". A gap is "-". */
export function sketch(node: TreeNode | undefined): string {
  if (!node) return "-";
  if (!node.left && !node.right) return `${node.key}`;
  return `(${sketch(node.left)} ${node.key} ${sketch(node.right)})`;
}

type Side = "left" | "right";

const SIDES = [
  ["left", "right"],
  ["right", "left"],
] as const;

function heightOf(node: AvlNode | undefined): number {
  return node ? node.height : 0;
}

function measure(node: AvlNode): AvlNode {
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
  return node;
}

/** A rotation: the child on one side takes its parent's place. */
function lift(parent: AvlNode, side: Side, other: Side): AvlNode {
  const child = parent[side];
  if (!child) return parent;
  parent[side] = child[other];
  child[other] = measure(parent);
  return measure(child);
}
