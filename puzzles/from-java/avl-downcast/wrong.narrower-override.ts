// TypeScript lets a subclass narrow a field, and even a method's parameter,
// without proof. The errors have gone, but the same nodes arrive as before, and
// they have no `height`.
import { AvlNode, rebalance, TreeNode } from "./library";

class SearchTree {
  root?: TreeNode;

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: TreeNode): TreeNode {
    if (!node) return new TreeNode(key);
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
  declare root?: AvlNode;

  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree();
export const balancedTree = () => new AvlTree();
