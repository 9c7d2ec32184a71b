// The types are right, but the edge keeps copies of its nodes. Drag a node across
// the map, and the line stays where it was.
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
  constructor(
    override readonly from: GraphicalNode,
    override readonly to: GraphicalNode,
  ) {
    super(from, to);
    this.from = { ...from };
    this.to = { ...to };
  }

  svgPath(): string {
    const { from, to } = this;
    return `M ${from.x} ${from.y} L ${to.x} ${to.y}`;
  }
}

/** Counts the edges that meet at a node. */
export function degree(node: GraphNode, edges: Edge[]): number {
  const ends = edges.flatMap((edge) => [edge.from, edge.to]);
  return ends.filter((end) => end.label === node.label).length;
}
