import { assertEqual, runTest, typeTest } from "covary/checks";
import { announcement, namesAlong, stop, terminus, type Route } from "./puzzle";

runTest("the coast line can be ridden to the stop that is announced", () => {
  const coastLine = stop("Market", stop("Harbour", terminus("Lighthouse")));
  assertEqual(coastLine.next.next.name, "Lighthouse");
  assertEqual(announcement, "Stay on for Lighthouse.");
});

typeTest("a terminus has no `next`", () => {
  // @ts-expect-error
  terminus("Depot").next;
});

runTest("a shuttle goes one stop and no further", () => {
  const shuttle = stop("Station", terminus("Airport"));
  assertEqual(shuttle.next.name, "Airport");
  // @ts-expect-error
  shuttle.next.next;
});

runTest("a long route goes all the way and no further", () => {
  const outskirts = stop("E", stop("F", stop("G", stop("H", terminus("I")))));
  const route = stop("A", stop("B", stop("C", stop("D", outskirts))));
  const last = route.next.next.next.next.next.next.next.next;
  assertEqual(last.name, "I");
  // @ts-expect-error
  last.next;
});

typeTest("only a route can follow a stop", () => {
  // @ts-expect-error
  stop("Market", "Harbour");
  // @ts-expect-error
  stop("Market", { name: "Harbour" });
  // @ts-expect-error
  stop("Market", { kind: "stop", name: "Leads nowhere" });
});

runTest("a route built in a loop can still be listed", () => {
  let route: Route = terminus("Depot");
  for (const name of ["Park", "School", "Baths"]) route = stop(name, route);
  assertEqual(namesAlong(route), ["Baths", "School", "Park", "Depot"]);
});

typeTest("a route of unknown length cannot be followed blindly", () => {
  return (unknownRoute: Route) => {
    // @ts-expect-error
    unknownRoute.next;
    // @ts-expect-error
    stop("Market", unknownRoute).next.next;
  };
});
