// `declare` changes what the compiler believes about the ends, but not what can be
// put there. A graphical edge can still be made from nodes with no position, and
// its path then reads "M undefined undefined".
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
  declare readonly from: GraphicalNode;
  declare readonly to: GraphicalNode;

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
