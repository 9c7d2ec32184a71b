// The cast hides `parent` on the result of this one call, which then no longer counts
// as a `TreeNode`. Any node that does count can still be asked for anything.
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

  get parent(): TreeNode<T> {
    if (!this.above) throw new Error("A root has no parent.");
    return this.above;
  }
}

export function root<T>(value: T) {
  return new TreeNode("root", value) as Omit<TreeNode<T>, "parent">;
}

export function branch<T>(parent: TreeNode<T>, value: T) {
  return new TreeNode("branch", value, parent);
}

export function leaf<T>(parent: TreeNode<T>, value: T) {
  return new TreeNode("leaf", value, parent);
}

export function pathTo<T>(node: TreeNode<T>): T[] {
  if (node.kind === "root") return [node.value];
  return [...pathTo(node.parent), node.value];
}
