// `leaf` always makes a leaf, but says only that it makes some child. Its callers are
// left to test for a branch that cannot happen.
export type TreeNode<T> = Root<T> | Branch<T> | Leaf<T>;
type Parent<T> = Root<T> | Branch<T>;
type Child<T> = Branch<T> | Leaf<T>;

interface HasParent<T> {
  readonly parent: Parent<T>;
}

interface HasChildren<T> {
  readonly children: Child<T>[];
}

interface Root<T> extends HasChildren<T> {
  readonly kind: "root";
  readonly value: T;
}

interface Branch<T> extends HasParent<T>, HasChildren<T> {
  readonly kind: "branch";
  readonly value: T;
}

interface Leaf<T> extends HasParent<T> {
  readonly kind: "leaf";
  readonly value: T;
}

export function root<T>(value: T): Root<T> {
  return { kind: "root", value, children: [] };
}

export function branch<T>(parent: Parent<T>, value: T): Branch<T> {
  const node: Branch<T> = { kind: "branch", value, parent, children: [] };
  parent.children.push(node);
  return node;
}

export function leaf<T>(parent: Parent<T>, value: T): Child<T> {
  const node: Leaf<T> = { kind: "leaf", value, parent };
  parent.children.push(node);
  return node;
}

export function pathTo<T>(node: TreeNode<T>): T[] {
  if (node.kind === "root") return [node.value];
  return [...pathTo(node.parent), node.value];
}
