// The right nodes are made, but `repair` only assumes so: an override may narrow a
// parameter without proof. `tree.root = new TreeNode(1)` still compiles, and the next
// insertion hands that node to `rebalance`.
import { AvlNode, rebalance, TreeNode } from "./library";

class SearchTree {
  root?: TreeNode;

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: TreeNode): TreeNode {
    if (!node) return this.createNode(key);
    if (key < node.key) node.left = this.add(key, node.left);
    if (key > node.key) node.right = this.add(key, node.right);
    return this.repair(node);
  }

  protected createNode(key: number): TreeNode {
    return new TreeNode(key);
  }

  /** Called for each node on the way back up from an insertion. */
  protected repair(node: TreeNode): TreeNode {
    return node;
  }
}

class AvlTree extends SearchTree {
  height(): number {
    return this.root instanceof AvlNode ? this.root.height : 0;
  }

  protected override createNode(key: number): AvlNode {
    return new AvlNode(key);
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree();
export const balancedTree = () => new AvlTree();
