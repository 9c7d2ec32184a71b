// The casts quieten this one method. Everyone else who holds a graphical edge
// still gets plain nodes from it, and nothing stops them from making one out of
// plain nodes.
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
  svgPath(): string {
    const from = this.from as GraphicalNode;
    const to = this.to as GraphicalNode;
    return `M ${from.x} ${from.y} L ${to.x} ${to.y}`;
  }
}

/** Counts the edges that meet at a node. */
export function degree(node: GraphNode, edges: Edge[]): number {
  const ends = edges.flatMap((edge) => [edge.from, edge.to]);
  return ends.filter((end) => end === node).length;
}
