import type { GraphNode, GraphParameter, TypeGraph } from "../../explain/diagram/type-graph";

/** What a parameter's variance means, with a subtype from the puzzle itself when its bound has one. */
export function meaningOf(node: GraphNode, parameter: GraphParameter, { nodes, edges }: TypeGraph): string {
  const bound = nodes.find(({ name }) => name === parameter.bound);
  const subtype = nodes.find(
    ({ id, parameters }) =>
      parameters.length === 0 && edges.some(({ from, to }) => from === id && to === bound?.id),
  );
  const applied = (argument: string): string =>
    `\`${node.name}<${node.parameters.map((each) => (each === parameter ? argument : each.name)).join(", ")}>\``;
  const [sub, base] = bound && subtype ? [subtype.name, bound.name] : ["Dog", "Animal"];
  const [narrow, wide] = [sub, base].map(applied);
  const { member, how = "takes" } = parameter.unsafe ?? {};
  const ways = { takes: "takes any", "is assigned": "can be set to any", "hands out": "can be given any" };
  const danger =
    member && ` That is unsafe: \`${member}\` then ${ways[how]} \`${base}\`, where only \`${sub}\` belongs.`;

  switch (parameter.variance) {
    case "covariant":
      return `${narrow} fits ${wide}; the reverse does not.${danger ?? ""}`;
    case "contravariant":
      return `${wide} fits ${narrow}; the reverse does not.`;
    case "invariant":
      return `${narrow} does not fit ${wide}, nor the reverse.`;
    case "bivariant":
      return `${narrow} and ${wide} each fit the other, because the compiler is lenient with a method's parameters.${danger ?? " Only one way is safe."}`;
    case "unused":
      return `nothing depends on it, so ${narrow} fits ${applied("string")} or any other.`;
  }
}

export function varianceLabel({ variance, unsafe }: GraphParameter): string {
  return unsafe ? `${variance}, unsafe` : variance;
}
