import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { AvlNode, sketch } from "./library";
import { balancedTree, plainTree } from "./puzzle";

runTest("a plain tree leaves keys where they land", () => {
  const tree = plainTree();
  tree.insert(1, 2, 3);
  assertEqual(sketch(tree.root), "(- 1 (- 2 3))");
});

runTest("its nodes carry no height", () => {
  const tree = plainTree();
  tree.insert(2, 1, 3);
  for (const node of [tree.root, tree.root?.left, tree.root?.right]) {
    assert(node && !("height" in node), "Expected a node without a height.");
    assert(!(node instanceof AvlNode), "Expected a plain node.");
  }
});

typeTest("and they do not claim to", () => {
  // @ts-expect-error
  plainTree().root?.height;
});

runTest("a balanced tree knows its height from the start", () => {
  const tree = balancedTree();
  const empty: number = tree.height();
  tree.insert(7);
  assertEqual([empty, tree.height()], [0, 1]);
});

typeTest("its `repair` accepts any node that its `root` can hold", () => {
  // A tree that has no `repair` is let off.
  type Tree = ReturnType<typeof balancedTree> & Record<string, unknown>;
  type Accepted = Tree["repair"] extends (node: infer N) => unknown ? N : unknown;
  const { root } = balancedTree();
  if (root) root satisfies Accepted;
});

runTest("it straightens out a run and a zigzag", () => {
  const tree = balancedTree();
  tree.insert(10, 20, 30);
  assertEqual(sketch(tree.root), "(10 20 30)");
  tree.insert(4, 7);
  assertEqual(sketch(tree.root), "((4 7 10) 20 30)");
});

runTest("it fits 100 keys in rising order into seven levels", () => {
  const tree = balancedTree();
  for (let key = 1; key <= 100; key++) tree.insert(key);
  assertEqual(tree.height(), 7);
  assertEqual(tree.root?.key, 64);
});

runTest("neither tree stores a key twice", () => {
  for (const tree of [plainTree(), balancedTree()]) {
    tree.insert(2, 1, 3, 2, 3);
    assertEqual(sketch(tree.root), "(1 2 3)");
  }
});
