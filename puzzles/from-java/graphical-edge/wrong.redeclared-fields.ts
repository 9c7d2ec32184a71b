// These lines are not only types. Each defines its property again once the base
// constructor has finished, so both ends are overwritten with `undefined`.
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
  readonly from: GraphicalNode;
  readonly to: GraphicalNode;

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
