// The balanced tree works, but now every plain tree carries a height in each node
// too, and never keeps it up to date.
import { AvlNode, rebalance } from "./library";

class SearchTree {
  root?: AvlNode;

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: AvlNode): AvlNode {
    if (!node) return new AvlNode(key);
    if (key < node.key) node.left = this.add(key, node.left);
    if (key > node.key) node.right = this.add(key, node.right);
    return this.repair(node);
  }

  /** Called for each node on the way back up from an insertion. */
  protected repair(node: AvlNode): AvlNode {
    return node;
  }
}

class AvlTree extends SearchTree {
  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree();
export const balancedTree = () => new AvlTree();
