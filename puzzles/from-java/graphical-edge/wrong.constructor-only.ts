// Only graphical nodes get in now, but the compiler does not follow them through
// `super`. They are stored as plain nodes, and that is how they come out.
import { GraphicalNode, GraphNode } from "./library";

export class Edge {
  constructor(
    readonly from: GraphNode,
    readonly to: GraphNode,
  ) {}

  describe(): string {
    return `${this.from.label} to ${this.to.label}`;
  }
}

export class GraphicalEdge extends Edge {
  constructor(from: GraphicalNode, to: GraphicalNode) {
    super(from, to);
  }

  svgPath(): string {
    const { from, to } = this;
    return `M ${from.x} ${from.y} L ${to.x} ${to.y}`;
  }
}

/** Counts the edges that meet at a node. */
export function degree(node: GraphNode, edges: Edge[]): number {
  const ends = edges.flatMap((edge) => [edge.from, edge.to]);
  return ends.filter((end) => end === node).length;
}
