import { assert, assertEqual, propertyTest, runTest, some, typeTest, usesTest } from "covary/checks";
import { TwoWayCache } from "./puzzle";

typeTest("a pair is a key and then a value", () => {
  const tickets = new TwoWayCache<string, number>();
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

typeTest("keys and values can be of any type", () => {
  function checkIn<Thing, Tag>(thing: Thing, tag: Tag) {
    const cache = new TwoWayCache<Thing, Tag>();
    cache.remember(thing, tag);
    const value: Tag | undefined = cache.valueFor(thing);
    const key: Thing | undefined = cache.keyFor(tag);
    const flipped: TwoWayCache<Tag, Thing> = cache.flipped();
  }
});

typeTest("a flipped cache faces the other way, and no other", () => {
  const tickets = new TwoWayCache<string, number>();
  const coat: string | undefined = tickets.flipped().valueFor(8);
  // @ts-expect-error
  const unflipped: TwoWayCache<string, number> = tickets.flipped();
  // @ts-expect-error
  tickets.flipped().remember("scarf", 8);
});

runTest("a lookup that finds nothing gives `undefined`", () => {
  const tickets = new TwoWayCache<string, number>();
  tickets.remember("cape", 3);
  assertEqual(tickets.valueFor("mitten"), undefined, 'valueFor("mitten")');
  assertEqual(tickets.keyFor(99), undefined, "keyFor(99)");
});

typeTest("either lookup may find nothing, and its type says so", () => {
  const tickets = new TwoWayCache<string, number>();
  // @ts-expect-error
  const ticket: number = tickets.valueFor("mitten");
  // @ts-expect-error
  const coat: string = tickets.keyFor(99);
});

runTest("an object can be a key, and is found as itself", () => {
  const umbrella = { colour: "red" };
  const stand = new TwoWayCache<{ colour: string }, string>();
  stand.remember(umbrella, "B2");
  stand.remember({ colour: "green" }, "B3");
  assertEqual(stand.valueFor(umbrella), "B2", "valueFor(umbrella)");
  assert(stand.keyFor("B2") === umbrella, "B2 should hold that very umbrella.");
  assertEqual(stand.valueFor({ colour: "blue" }), undefined, "valueFor(…)");
});

propertyTest(
  "the two sides are kept apart, even when they look alike",
  { first: some.integer(0, 3), count: some.integer(1, 8) },
  ({ first, count }) => {
    const next = new TwoWayCache<number, number>();
    for (let n = first; n < first + count; n++) next.remember(n, n + 1);
    const flipped = next.flipped();
    for (let n = first; n < first + count; n++) {
      assertEqual(next.valueFor(n), n + 1, `valueFor(${n})`);
      assertEqual(next.keyFor(n + 1), n, `keyFor(${n + 1})`);
      assertEqual(flipped.valueFor(n + 1), n, `flipped.valueFor(${n + 1})`);
      assertEqual(flipped.keyFor(n), n + 1, `flipped.keyFor(${n})`);
    }
  },
);

runTest("a flipped cache has the same pairs, and not a copy of them", () => {
  const tickets = new TwoWayCache<string, number>();
  const coats = tickets.flipped();
  tickets.remember("cape", 3);
  assertEqual(coats.valueFor(3), "cape", "coats.valueFor(3)");
  assertEqual(coats.keyFor("cape"), 3, 'coats.keyFor("cape")');
  coats.remember(4, "shawl");
  assertEqual(tickets.valueFor("shawl"), 4, 'tickets.valueFor("shawl")');
  assertEqual(tickets.keyFor(4), "shawl", "tickets.keyFor(4)");
});

runTest("each cache has pairs of its own", () => {
  const stalls = new TwoWayCache<string, number>();
  const circle = new TwoWayCache<string, number>();
  stalls.remember("cloak", 5);
  assertEqual(circle.valueFor("cloak"), undefined, 'circle.valueFor("cloak")');
  assertEqual(circle.keyFor(5), undefined, "circle.keyFor(5)");
});

runTest("a coat that is handed in again has its newest ticket", () => {
  const tickets = new TwoWayCache<string, number>();
  tickets.remember("cape", 3);
  tickets.remember("cape", 4);
  assertEqual(tickets.valueFor("cape"), 4, 'valueFor("cape")');
  assertEqual(tickets.keyFor(4), "cape", "keyFor(4)");
});

runTest("a full house is remembered, from the first coat to the last", () => {
  const tickets = new TwoWayCache<string, number>();
  for (let n = 0; n < 520; n++) tickets.remember(`coat ${n}`, n);
  const coats = tickets.flipped();
  for (const n of [0, 1, 277, 519]) {
    assertEqual(tickets.valueFor(`coat ${n}`), n, `valueFor("coat ${n}")`);
    assertEqual(tickets.keyFor(n), `coat ${n}`, `keyFor(${n})`);
    assertEqual(coats.valueFor(n), `coat ${n}`, `coats.valueFor(${n})`);
  }
});

typeTest("neither half of a pair may be missing", () => {
  const tickets = new TwoWayCache<string, number>();
  // @ts-expect-error
  tickets.remember(undefined, 8);
  // @ts-expect-error
  tickets.remember("scarf", undefined);
  // @ts-expect-error
  tickets.remember(null, 8);
  // @ts-expect-error
  tickets.remember("scarf", null);
});

typeTest("a lookup takes its own side's type, and nothing else", () => {
  const tickets = new TwoWayCache<string, number>();
  // @ts-expect-error
  tickets.valueFor(undefined);
  // @ts-expect-error
  tickets.keyFor(undefined);
  // @ts-expect-error
  tickets.valueFor(null);
  // @ts-expect-error
  tickets.keyFor(null);
});

typeTest("a cache of other types is held to those", () => {
  const shows = new TwoWayCache<Date, boolean>();
  // @ts-expect-error
  shows.remember("Friday", true);
  // @ts-expect-error
  shows.remember(new Date(), 8);
  // @ts-expect-error
  shows.valueFor("Friday");
  // @ts-expect-error
  shows.keyFor(8);
});

runTest("any text can be a key or a value", () => {
  for (const text of ["", "toString", "__proto__"]) {
    const cache = new TwoWayCache<string, string>();
    assertEqual(cache.valueFor(text), undefined, `valueFor("${text}"), at first`);
    cache.remember(text, text);
    assertEqual(cache.valueFor(text), text, `valueFor("${text}")`);
    assertEqual(cache.keyFor(text), text, `keyFor("${text}")`);
  }
});

typeTest("nobody outside can put the two sides out of step", () => {
  const tickets = new TwoWayCache<string, number>();
  // @ts-expect-error
  tickets.values.clear();
  // @ts-expect-error
  tickets.keys.clear();
});

usesTest("the call is looked up in the cache", "call", "keyFor");
