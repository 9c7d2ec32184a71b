import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { mapValues, priceLabels, type Plans } from "./puzzle";

typeTest("the callback is given the type of the source's values", () => {
  mapValues({ id: 7, name: "Wren" }, (value) => {
    const either: number | string = value;
    // @ts-expect-error
    const text: string = value;
    // @ts-expect-error
    const amount: number = value;
  });
});

typeTest("a callback that cannot take every value is refused", () => {
  const shout = (text: string) => text.toUpperCase();
  // @ts-expect-error
  mapValues({ id: 7, name: "Wren" }, shout);
  // @ts-expect-error
  mapValues({ name: "Wren", nickname: null }, shout);
});

typeTest("each value has the type that the callback returns", () => {
  const boxed = mapValues({ open: true, locked: false }, (flag) => ({ flag }));
  const flag: boolean = boxed.open.flag;
  // @ts-expect-error
  const bare: boolean = boxed.locked;
});

typeTest("a result that may be undefined is not passed off as a value", () => {
  const firsts = mapValues({ tags: ["new"] }, (list) => list.at(0));
  // @ts-expect-error
  const tag: string = firsts.tags;
});

typeTest("an optional key stays optional, and can be read", () => {
  function describe(size: { readonly width: number; depth?: number }) {
    const texts = mapValues(size, (amount) => String(amount));
    const depth: string | undefined = texts.depth;
    const flat: typeof texts = { width: "4" };
  }
});

typeTest("a dictionary still gives a dictionary", () => {
  function count(groups: Record<string, string[]>): Record<string, number> {
    return mapValues(groups, (names) => names.length);
  }
});

typeTest("a key that is a number is kept too", () => {
  const lengths = mapValues({ 404: "Not found", 500: "Broken" }, (text) => text.length);
  const length: number = lengths[404];
});

typeTest("the source must be an object", () => {
  // @ts-expect-error
  mapValues(null, () => 1);
  // @ts-expect-error
  mapValues(undefined, () => 1);
});

runTest("every key is kept, whatever its value was or becomes", () => {
  const blank = { zero: 0, empty: "", none: null, unset: undefined };
  assertEqual(mapValues(blank, (value) => [value]), { zero: [0], empty: [""], none: [null], unset: [undefined] });
  assertEqual(Object.keys(mapValues(blank, () => undefined)), Object.keys(blank));
});

runTest("the result has the source's own keys, and no inherited ones", () => {
  const limits = { seats: 5 };
  Object.setPrototypeOf(limits, { projects: 3 });
  assertEqual(Object.keys(mapValues(limits, String)), ["seats"]);
});

propertyTest(
  "each value is changed once, in a new object",
  { names: some.list(some.text(), { max: 30 }) },
  ({ names }) => {
    const source = Object.freeze(Object.fromEntries(names.map((name, n) => [name, n])));
    let calls = 0;
    const doubled = mapValues(source, (n) => (calls++, n * 2));
    assertEqual(doubled, Object.fromEntries(names.map((name, n) => [name, n * 2])));
    assertEqual(calls, Object.keys(source).length, "the number of calls");
    assert(doubled !== source, "The result should be a new object.");
  },
);

propertyTest(
  "each plan is labelled with its own price",
  { monthly: some.integer(0, 900), yearly: some.integer(0, 900) },
  ({ monthly, yearly }) => {
    const labels = priceLabels({ monthly: monthly * 100, yearly: yearly * 100 + 50 });
    assertEqual(labels, { monthly: `£${monthly}.00`, yearly: `£${yearly}.50` });
  },
);

typeTest("there are still two plans, each with a price", () => {
  function read(pence: Plans<number>) {
    const amounts: number[] = [pence.monthly, pence.yearly];
    const labels: string[] = [priceLabels(pence).monthly, priceLabels(pence).yearly];
    // @ts-expect-error
    priceLabels(pence).weekly;
  }
  // @ts-expect-error
  priceLabels({ monthly: "free", yearly: "free" });
  const offers: Plans<{ pence: number }> = { monthly: { pence: 900 }, yearly: { pence: 9000 } };
});
