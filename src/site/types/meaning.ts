import type { GraphNode, GraphParameter, TypeGraph } from "../../judge/type-graph";

/** What a parameter's variance means, with a subtype from the puzzle itself when its bound has one. */
export function meaningOf(node: GraphNode, parameter: GraphParameter, { nodes, edges }: TypeGraph): string {
  const bound = nodes.find(({ name }) => name === parameter.bound);
  const subtype = nodes.find(
    ({ id, parameters }) =>
      parameters.length === 0 && edges.some(({ from, to }) => from === id && to === bound?.id),
  );
  const applied = (argument: string): string =>
    `\`${node.name}<${node.parameters.map((each) => (each === parameter ? argument : each.name)).join(", ")}>\``;
  const [narrow, wide] = (bound && subtype ? [subtype.name, bound.name] : ["Dog", "Animal"]).map(applied);

  switch (parameter.variance) {
    case "covariant":
      return `${narrow} fits ${wide}; the reverse does not.`;
    case "contravariant":
      return `${wide} fits ${narrow}; the reverse does not.`;
    case "invariant":
      return `${narrow} does not fit ${wide}, nor the reverse.`;
    case "bivariant":
      return `${narrow} and ${wide} each fit the other, though only one way is safe. The compiler is lenient with a method's parameters.`;
    case "unused":
      return `nothing depends on it, so ${narrow} fits ${applied("string")} or any other.`;
  }
}
