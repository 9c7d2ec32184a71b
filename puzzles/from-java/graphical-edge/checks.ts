import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { GraphicalNode, GraphNode } from "./library";
import { degree, Edge, GraphicalEdge } from "./puzzle";

const harbour = new GraphicalNode("Harbour", 0, 10);
const market = new GraphicalNode("Market", 30, 50);
const depot = new GraphNode("Depot");
const sidings = new GraphNode("Sidings");

runTest("a graphical edge can be drawn", () => {
  const path: string = new GraphicalEdge(harbour, market).svgPath();
  assertEqual(path, "M 0 10 L 30 50");
});

runTest("dragging either of its ends moves the line", () => {
  const zoo = new GraphicalNode("Zoo", 1, 2);
  const park = new GraphicalNode("Park", 3, 4);
  const edge = new GraphicalEdge(zoo, park);
  assert(edge.from === zoo && edge.to === park, "These are not the same nodes.");
  edge.from.x += 100;
  edge.to.y += 200;
  assertEqual(edge.svgPath(), "M 101 2 L 3 204");
});

typeTest("it cannot be made with an end that has no position", () => {
  // @ts-expect-error
  new GraphicalEdge(depot, market);
  // @ts-expect-error
  new GraphicalEdge(harbour, depot);
});

typeTest("nor be given one later, by code that takes it for a plain edge", () => {
  let edge = new Edge(depot, sidings);
  edge = new GraphicalEdge(harbour, market);
  // @ts-expect-error
  edge.from = depot;
  // @ts-expect-error
  edge.to = depot;
});

typeTest("it never swaps an end, even for another graphical node", () => {
  const edge = new GraphicalEdge(harbour, market);
  // @ts-expect-error
  edge.from = market;
  // @ts-expect-error
  edge.to = harbour;
});

typeTest("an edge between plain nodes promises no positions", () => {
  const edge = new Edge(depot, sidings);
  // @ts-expect-error
  edge.from.x;
  // @ts-expect-error
  edge.to.y;
});

runTest("`describe` and `degree` work on both kinds of edge", () => {
  const drawn = new GraphicalEdge(harbour, market);
  const planned = new Edge(depot, market);
  const routes: string[] = [drawn.describe(), planned.describe()];
  assertEqual(routes, ["Harbour to Market", "Depot to Market"]);
  const atMarket: number = degree(market, [drawn, planned]);
  assertEqual(atMarket, 2);
  assertEqual(degree(depot, [drawn, planned]), 1);
  const namesake = new GraphNode("Market");
  assertEqual(degree(namesake, [drawn, planned]), 0);
  // @ts-expect-error: a label is not a node
  degree("Market", [drawn, planned]);
});
