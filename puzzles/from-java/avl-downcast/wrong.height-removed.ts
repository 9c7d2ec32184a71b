// The plain tree makes an `AvlNode` and then takes its height away. What is left still
// passes `instanceof AvlNode`, so code that asks before it reads `height` is misled.
import { AvlNode, rebalance, TreeNode } from "./library";

abstract class SearchTree<N extends TreeNode> {
  root?: N;

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: N): N {
    if (!node) return this.createNode(key);
    if (key < node.key) node.left = this.add(key, node.left);
    if (key > node.key) node.right = this.add(key, node.right);
    return this.repair(node);
  }

  protected abstract createNode(key: number): N;

  /** Called for each node on the way back up from an insertion. */
  protected repair(node: N): N {
    return node;
  }
}

class PlainTree extends SearchTree<TreeNode> {
  protected createNode(key: number): TreeNode {
    const node = new AvlNode(key);
    Reflect.deleteProperty(node, "height");
    return node;
  }
}

class AvlTree extends SearchTree<AvlNode> {
  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected createNode(key: number): AvlNode {
    return new AvlNode(key);
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new PlainTree();
export const balancedTree = () => new AvlTree();
