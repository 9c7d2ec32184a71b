import { assert, assertEqual, propertyTest, runTest, some, typeTest, type Expect } from "covary/checks";
import { AvlNode, sketch, type TreeNode } from "./library";
import { balancedTree, plainTree } from "./puzzle";

const keys = some.list(some.either(some.integer(-9, 9), some.integer()), { max: 25 });

/** The nodes of a tree, from left to right. */
function nodesOf(node: TreeNode | undefined, found: TreeNode[] = []): TreeNode[] {
  if (!node) return found;
  nodesOf(node.left, found).push(node);
  return nodesOf(node.right, found);
}

/** Counts a tree's levels, and fails if one side of any node is too tall. */
function balancedLevels(node: TreeNode | undefined): number {
  if (!node) return 0;
  const [left, right] = [balancedLevels(node.left), balancedLevels(node.right)];
  assert(Math.abs(left - right) <= 1, `${node.key} has ${left} levels on its left and ${right} on its right.`);
  return 1 + Math.max(left, right);
}

/** The sketch of a tree in which each key stays where it lands. */
function asTheyLand([top, ...rest]: number[]): string {
  if (top === undefined) return "-";
  const left = asTheyLand(rest.filter((key) => key < top));
  const right = asTheyLand(rest.filter((key) => key > top));
  return left === "-" && right === "-" ? `${top}` : `(${left} ${top} ${right})`;
}

runTest("a balanced tree knows its height from the start", () => {
  const tree = balancedTree();
  const empty: number = tree.height();
  assertEqual(empty, 0, "height() with no keys");
  tree.insert(7);
  assertEqual(tree.height(), 1, "height() with one key");
});

typeTest("a balanced tree's `repair` accepts any node that its `root` can hold", () => {
  // A tree that has no `repair` is let off.
  type Tree = ReturnType<typeof balancedTree> & Record<string, unknown>;
  type Accepted = Tree["repair"] extends (node: infer N) => unknown ? N : unknown;
  const { root } = balancedTree();
  if (root) root satisfies Accepted;
});

typeTest("neither `root` nor `repair` is narrower than what the shared `add` gives it", () => {
  type Tree = ReturnType<typeof balancedTree> & Record<string, unknown>;
  type Gives<Node> = Tree["add"] extends (...given: never[]) => Node | undefined ? true : false;
  // A tree that has no such `add`, or no `repair`, is let off.
  type Fits<Node> = Gives<TreeNode> extends true ? Gives<Node> : true;
  type Accepted = Tree["repair"] extends (node: infer N) => unknown ? N : unknown;
  type RootHoldsWhatIsAdded = Expect<Fits<Tree["root"]>>;
  type RepairAcceptsWhatIsAdded = Expect<Fits<Accepted>>;
});

runTest("no node of a plain tree carries a height", () => {
  const tree = plainTree();
  tree.insert(50, 20, 80, 10, 30, 90, 95, 0, -5);
  for (const node of nodesOf(tree.root)) {
    const extras = Object.keys(node).filter((name) => !["key", "left", "right"].includes(name));
    assertEqual(extras, [], "extras");
    assert(!("height" in node), `The node for ${node.key} has a height.`);
    assert(!(node instanceof AvlNode), `The node for ${node.key} is an AvlNode.`);
  }
});

typeTest("a plain tree's nodes do not claim to have heights", () => {
  // @ts-expect-error
  plainTree().root?.height;
  // @ts-expect-error
  plainTree().root?.left?.height;
});

runTest("neither tree stores a key twice", () => {
  for (const tree of [plainTree(), balancedTree()]) {
    tree.insert(2.5, 2.25, 2.75, 2.5);
    tree.insert(2.75, 2.25);
    assertEqual(sketch(tree.root), "(2.25 2.5 2.75)", "sketch(tree.root)");
  }
});

propertyTest("a balanced tree keeps any keys in order, with no side too tall", { keys }, ({ keys }) => {
  const tree = balancedTree();
  tree.insert(...keys);
  const sorted = [...new Set(keys)].sort((a, b) => a - b);
  assertEqual(nodesOf(tree.root).map((node) => node.key), sorted, "keys from left to right");
  assertEqual(tree.height(), balancedLevels(tree.root), "tree.height()");
});

propertyTest("a plain tree leaves any keys where they land", { keys }, ({ keys }) => {
  const tree = plainTree();
  tree.insert(...keys);
  assertEqual(sketch(tree.root), asTheyLand(keys), "sketch(tree.root)");
});

runTest("each tree keeps its own keys and its own kind of node", () => {
  const trees = [balancedTree(), plainTree(), balancedTree(), plainTree()];
  for (const step of [1, 2, 3]) trees.forEach((tree, n) => tree.insert(10 * n + step));
  const sketches = trees.map((tree) => sketch(tree.root));
  assertEqual(sketches, ["(1 2 3)", "(- 11 (- 12 13))", "(21 22 23)", "(- 31 (- 32 33))"], "sketches");
  assert(nodesOf(trees[1].root).every((node) => !("height" in node)), "A plain tree got heights.");
});

runTest("a balanced tree fits 1,200 keys in falling order into eleven levels", () => {
  const tree = balancedTree();
  for (let key = 1200; key > 0; key--) tree.insert(key);
  assertEqual(nodesOf(tree.root).length, 1200, "nodesOf(tree.root).length");
  assertEqual(balancedLevels(tree.root), 11, "balancedLevels(tree.root)");
  assertEqual(tree.height(), 11, "tree.height()");
});

runTest("a large plain tree holds every key, and stays lean", () => {
  const tree = plainTree();
  tree.insert(...Array.from({ length: 2000 }, (_, n) => (n * 1237) % 2000));
  const nodes = nodesOf(tree.root);
  assertEqual(nodes.length, 2000, "nodes.length");
  assert(nodes.every((node) => !("height" in node)), "Some of the nodes have a height.");
});

typeTest("keys are numbers, and a tree may have none yet", () => {
  // @ts-expect-error
  plainTree().insert("7");
  // @ts-expect-error
  balancedTree().insert(7, undefined);
  // @ts-expect-error
  plainTree().root.key;
  // @ts-expect-error
  balancedTree().root.key;
});

typeTest("only the tree itself can hang a node or repair one", () => {
  const [plain, balanced] = [plainTree(), balancedTree()];
  // @ts-expect-error
  plain.add(7, plain.root);
  // @ts-expect-error
  if (plain.root) plain.repair(plain.root);
  // @ts-expect-error
  if (balanced.root) balanced.repair(balanced.root);
});
