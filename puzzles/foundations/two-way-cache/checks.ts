import { assertEqual, runTest, typeTest } from "covary/checks";
import { call, TwoWayCache } from "./puzzle";

runTest("ticket 42 is called out as the top hat", () => {
  assertEqual(call, "TOP HAT");
});

runTest("each direction gives the type of the other side", () => {
  const umbrella = { colour: "red" };
  const stand = new TwoWayCache<{ colour: string }, string>();
  stand.remember(umbrella, "B2");
  const slot: string | undefined = stand.valueFor(umbrella);
  const colour: string | undefined = stand.keyFor("B2")?.colour;
  assertEqual([slot, colour], ["B2", "red"]);
  assertEqual(stand.valueFor({ colour: "blue" }), undefined);
  assertEqual(stand.keyFor("Z9"), undefined);
});

typeTest("keys and values can be of any type", () => {
  function checkIn<Thing, Tag>(thing: Thing, tag: Tag) {
    new TwoWayCache<Thing, Tag>().remember(thing, tag);
  }
});

typeTest("a pair is a key and then a value", () => {
  const tickets = new TwoWayCache<string, number>();
  tickets.remember("scarf", 8);
  // @ts-expect-error
  tickets.remember(8, 8);
  // @ts-expect-error
  tickets.remember("scarf", "scarf");
});

typeTest("looking up from the wrong side is refused", () => {
  const tickets = new TwoWayCache<string, number>();
  // @ts-expect-error
  tickets.valueFor(8);
  // @ts-expect-error
  tickets.keyFor("scarf");
});

runTest("flipping swaps the types along with the pairs", () => {
  const tickets = new TwoWayCache<string, number>();
  tickets.remember("scarf", 8);
  const coats: TwoWayCache<number, string> = tickets.flipped();
  assertEqual(coats.valueFor(8), "scarf");
  assertEqual(coats.keyFor("scarf"), 8);
  // @ts-expect-error
  const unflipped: TwoWayCache<string, number> = tickets.flipped();
});
