// Closer: the error has moved to the line that was at fault all along. `N` may be
// a kind of node with more to it than the one made here.
import { AvlNode, rebalance, TreeNode } from "./library";

class SearchTree<N extends TreeNode> {
  root?: N;

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: N): N {
    if (!node) return new TreeNode(key);
    if (key < node.key) node.left = this.add(key, node.left);
    if (key > node.key) node.right = this.add(key, node.right);
    return this.repair(node);
  }

  /** Called for each node on the way back up from an insertion. */
  protected repair(node: N): N {
    return node;
  }
}

class AvlTree extends SearchTree<AvlNode> {
  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree();
export const balancedTree = () => new AvlTree();
