export class GraphNode {
  constructor(readonly label: string) {}
}

export class GraphicalNode extends GraphNode {
  constructor(
    label: string,
    public x: number,
    public y: number,
  ) {
    super(label);
  }
}
