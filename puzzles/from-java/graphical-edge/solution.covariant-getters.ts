import { GraphicalNode, GraphNode } from "./library";

export class Edge {
  constructor(
    private readonly start: GraphNode,
    private readonly end: GraphNode,
  ) {}

  get from(): GraphNode {
    return this.start;
  }

  get to(): GraphNode {
    return this.end;
  }

  describe(): string {
    return `${this.from.label} to ${this.to.label}`;
  }
}

export class GraphicalEdge extends Edge {
  constructor(
    private readonly placedStart: GraphicalNode,
    private readonly placedEnd: GraphicalNode,
  ) {
    super(placedStart, placedEnd);
  }

  override get from(): GraphicalNode {
    return this.placedStart;
  }

  override get to(): GraphicalNode {
    return this.placedEnd;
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
