import { assertEqual, runTest, typeTest } from "covary/checks";
import { display, selectorFor } from "./puzzle";

interface Basket {
  readonly owner: string;
  readonly prices: readonly number[];
}

const basket: Basket = { owner: "guest", prices: [120, 80] };

runTest("the display shows the track and the length of the list", () => {
  const tracks = [
    { title: "Overture", seconds: 200 },
    { title: "Nocturne", seconds: 280 },
  ];
  const shown: string = display({ tracks, playing: 1 });
  assertEqual(shown, "NOCTURNE (8 min in all)");
});

runTest("one `select` makes selectors of different types", () => {
  const select = selectorFor<Basket>();
  const ownerOf = select((state) => state.owner);
  const pricesOf = select((state) => state.prices);
  const owner: string = ownerOf(basket);
  const prices: readonly number[] = pricesOf(basket);
  assertEqual([owner, prices], ["guest", [120, 80]]);
});

typeTest("any kind of state will do, and any kind of value", () => {
  function readOnce<S, V>(state: S, read: (state: S) => V): V {
    const selector = selectorFor<S>()(read);
    return selector(state);
  }
});

typeTest("a selector reads only what the state has", () => {
  const select = selectorFor<Basket>();
  // @ts-expect-error
  select((state) => state.discount);
});

typeTest("a selector takes only its own kind of state", () => {
  const ownerOf = selectorFor<Basket>()((state) => state.owner);
  // @ts-expect-error
  ownerOf({ tracks: [], playing: 0 });
});

runTest("a selector reads again only when given another state", () => {
  let reads = 0;
  const countOf = selectorFor<Basket>()((state) => {
    reads += 1;
    return state.prices.length;
  });
  assertEqual([countOf(basket), countOf(basket), reads], [2, 2, 1]);
  // A copy is another state, however alike the two may look.
  const copy: Basket = { ...basket };
  assertEqual([countOf(copy), countOf(copy), reads], [2, 2, 2]);
  const empty: Basket = { ...basket, prices: [] };
  assertEqual([countOf(empty), countOf(empty), reads], [0, 0, 3]);
});

runTest("each selector has a memory of its own", () => {
  const select = selectorFor<Basket>();
  const ownerOf = select((state) => state.owner);
  const countOf = select((state) => state.prices.length);
  assertEqual([ownerOf(basket), countOf(basket)], ["guest", 2]);
  const next: Basket = { owner: "Ada", prices: [] };
  assertEqual([ownerOf(next), countOf(next)], ["Ada", 0]);
});
