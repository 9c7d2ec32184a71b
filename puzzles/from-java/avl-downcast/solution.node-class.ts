import { AvlNode, rebalance, TreeNode } from "./library";

class SearchTree<N extends TreeNode> {
  root?: N;

  constructor(private readonly Kind: new (key: number) => N) {}

  insert(...keys: number[]): void {
    for (const key of keys) this.root = this.add(key, this.root);
  }

  private add(key: number, node?: N): N {
    if (!node) return new this.Kind(key);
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
  constructor() {
    super(AvlNode);
  }

  height(): number {
    return this.root ? this.root.height : 0;
  }

  protected override repair(node: AvlNode): AvlNode {
    return rebalance(node);
  }
}

export const plainTree = () => new SearchTree(TreeNode);
export const balancedTree = () => new AvlTree();
