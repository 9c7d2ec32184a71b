import { GraphicalNode, GraphNode } from "./library";

export class Edge<N extends GraphNode = GraphNode> {
  constructor(
    readonly from: N,
    readonly to: N,
  ) {}

  describe(): string {
    return `${this.from.label} to ${this.to.label}`;
  }
}

export class GraphicalEdge extends Edge<GraphicalNode> {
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
