import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { branch, leaf, pathTo, root, type TreeNode } from "./puzzle";

runTest("a menu is linked both ways", () => {
  const bar = root("Menu");
  const file = branch(bar, "File");
  const pdf = leaf(branch(file, "Export"), "PDF");
  leaf(bar, "Help");
  assertEqual(pathTo(pdf), ["Menu", "File", "Export", "PDF"]);
  assertEqual(bar.children.map((child) => child.value), ["File", "Help"]);
  assert(file.parent === bar);
  assert(pdf.parent === file.children[0]);
  assert(pdf.parent.children[0] === pdf);
});

runTest("there is a path to every kind of node", () => {
  const bar = root("Menu");
  const edit = branch(bar, "Edit");
  const nodes: TreeNode<string>[] = [bar, edit, leaf(edit, "Undo")];
  const paths = nodes.map((node) => pathTo(node).join(" > "));
  assertEqual(paths, ["Menu", "Menu > Edit", "Menu > Edit > Undo"]);
});

typeTest("the kind of a new node is known without a test", () => {
  const bar: { kind: "root" } = root("Menu");
  const edit: { kind: "branch" } = branch(root("Menu"), "Edit");
  const quit: { kind: "leaf" } = leaf(root("Menu"), "Quit");
});

typeTest("a root has no parent, and is nobody's child", () => {
  // @ts-expect-error
  root("Menu").parent;
  // @ts-expect-error
  root("Menu").children.push(root("Another menu"));
  const edit = branch(root("Menu"), "Edit");
  const kinds: ("branch" | "leaf")[] = edit.children.map((child) => child.kind);
});

typeTest("a leaf has no children, and cannot be given any", () => {
  const quit = leaf(root("Menu"), "Quit");
  // @ts-expect-error
  quit.children;
  // @ts-expect-error
  leaf(quit, "Really quit");
  // @ts-expect-error
  branch(quit, "Ways to quit");
});

typeTest("an unknown node must be asked its `kind` first", () => {
  return (node: TreeNode<string>) => {
    // @ts-expect-error
    node.parent;
    // @ts-expect-error
    node.children;
    if (node.kind !== "root") node.parent.value.toUpperCase();
    if (node.kind !== "leaf") leaf(node, "About");
  };
});

typeTest("every parent has children, and every child a parent", () => {
  return (node: TreeNode<string>) => {
    if (node.kind !== "root") leaf(node.parent, "Next door");
    if (node.kind !== "leaf") node.children.map((child) => child.parent.value);
  };
});

typeTest("a second step in the same direction needs a second test", () => {
  return (node: TreeNode<string>) => {
    if (node.kind !== "branch") return;
    // @ts-expect-error
    node.parent.parent;
    // @ts-expect-error
    node.children[0].children;
  };
});

typeTest("a tree of numbers holds numbers throughout", () => {
  const total = root(100);
  const path: number[] = pathTo(leaf(branch(total, 60), 15));
  total.children.map((child) => child.value.toFixed());
  // @ts-expect-error
  leaf(total, "forty");
  // @ts-expect-error
  branch(total, "forty");
});
