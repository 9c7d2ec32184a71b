// `pathTo` used to take any node, and now it takes only leaves. Submenus and
// the menu bar have paths too.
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

export function leaf<T>(parent: Parent<T>, value: T): Leaf<T> {
  const node: Leaf<T> = { kind: "leaf", value, parent };
  parent.children.push(node);
  return node;
}

export function pathTo<T>(node: Leaf<T>): T[] {
  return climb(node);
}

function climb<T>(node: TreeNode<T>): T[] {
  if (node.kind === "root") return [node.value];
  return [...climb(node.parent), node.value];
}
