// The right nodes are made, but nothing holds the tree to that. The shared
// `add` may still put any `TreeNode` in `root` and hand it to `repair`, and
// TypeScript just takes the subclass's word that both are narrower. Delete the
// `createNode` override, and this still compiles.
import { AvlNode, rebalance, TreeNode } from "./library";

class SearchTree {
  root?: TreeNode;

  protected createNode(key: number): TreeNode {
    return new TreeNode(key);
  }

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: TreeNode): TreeNode {
    if (!node) return this.createNode(key);
    if (key < node.key) node.left = this.add(key, node.left);
    if (key > node.key) node.right = this.add(key, node.right);
    return this.repair(node);
  }

  /** Called for each node on the way back up from an insertion. */
  protected repair(node: TreeNode): TreeNode {
    return node;
  }
}

class AvlTree extends SearchTree {
  override root?: AvlNode = undefined;

  protected override createNode(key: number): AvlNode {
    return new AvlNode(key);
  }

  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree();
export const balancedTree = () => new AvlTree();
