// Now every node may lack a parent, even a leaf that is sure to have one, and a root
// can still be asked. The type says "perhaps" where each kind knows yes or no.
type Kind = "root" | "branch" | "leaf";

export class TreeNode<T> {
  readonly children: TreeNode<T>[] = [];

  constructor(
    readonly kind: Kind,
    readonly value: T,
    private readonly above?: TreeNode<T>,
  ) {
    if (above?.kind === "leaf") throw new Error("A leaf has no children.");
    above?.children.push(this);
  }

  get parent(): TreeNode<T> | undefined {
    return this.above;
  }
}

export function root<T>(value: T) {
  return new TreeNode("root", value);
}

export function branch<T>(parent: TreeNode<T>, value: T) {
  return new TreeNode("branch", value, parent);
}

export function leaf<T>(parent: TreeNode<T>, value: T) {
  return new TreeNode("leaf", value, parent);
}

export function pathTo<T>(node: TreeNode<T>): T[] {
  if (!node.parent) return [node.value];
  return [...pathTo(node.parent), node.value];
}
