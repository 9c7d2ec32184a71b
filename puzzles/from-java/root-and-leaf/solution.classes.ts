export type TreeNode<T> = Root<T> | Branch<T> | Leaf<T>;
type Parent<T> = Root<T> | Branch<T>;
type Child<T> = Branch<T> | Leaf<T>;

class Root<T> {
  readonly kind = "root";
  readonly children: Child<T>[] = [];

  constructor(readonly value: T) {}
}

class Branch<T> {
  readonly kind = "branch";
  readonly children: Child<T>[] = [];

  constructor(
    readonly parent: Parent<T>,
    readonly value: T,
  ) {
    parent.children.push(this);
  }
}

class Leaf<T> {
  readonly kind = "leaf";

  constructor(
    readonly parent: Parent<T>,
    readonly value: T,
  ) {
    parent.children.push(this);
  }
}

export function root<T>(value: T) {
  return new Root(value);
}

export function branch<T>(parent: Parent<T>, value: T) {
  return new Branch(parent, value);
}

export function leaf<T>(parent: Parent<T>, value: T) {
  return new Leaf(parent, value);
}

export function pathTo<T>(node: TreeNode<T>): T[] {
  if (node.kind === "root") return [node.value];
  return [...pathTo(node.parent), node.value];
}
