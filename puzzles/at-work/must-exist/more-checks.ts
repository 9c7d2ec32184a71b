import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { mustExist, parcelLabel, type Order } from "./puzzle";

// harmless: the parameter `value` of `mustExist` made to admit `undefined`
// A value that may be `undefined` is just what it is for.

function thrownBy(action: () => unknown): string {
  try {
    action();
    return "nothing";
  } catch (error) {
    return error instanceof Error ? error.message : "something that is not an Error";
  }
}

runTest("it throws for `null` and `undefined` only", () => {
  for (const value of [0, "", false, NaN, 0n, [], {}, "undefined"]) {
    assertEqual(thrownBy(() => mustExist(value, "It")), "nothing", `What was thrown for ${typeof value} ${value}`);
  }
});

propertyTest("it throws the same error as before", { what: some.text({ min: 1 }) }, ({ what }) => {
  assertEqual(thrownBy(() => mustExist(null, what)), `${what} was not found`);
  assertEqual(thrownBy(() => mustExist(undefined, what)), `${what} was not found`);
});

typeTest("it works for values of every type", () => {
  function read(row: { state?: "open" | 7 | boolean | (() => void) | null }, raw: unknown) {
    mustExist(row.state, "The state");
    const state: "open" | 7 | boolean | (() => void) = row.state;
    mustExist(raw, "The body");
  }
  function first<Item>(item: Item | undefined): Item {
    mustExist(item, "The first item");
    return item;
  }
});

typeTest('`0`, `""` and `false` stay in the type', () => {
  function read(count: 0 | 1 | null, mark: "" | "x" | null, flag: boolean | null) {
    mustExist(count, "The count");
    mustExist(mark, "The mark");
    mustExist(flag, "The flag");
    // @ts-expect-error
    const one: 1 = count;
    // @ts-expect-error
    const cross: "x" = mark;
    // @ts-expect-error
    const raised: true = flag;
  }
});

propertyTest(
  "a label is made as before, or says what was not found",
  { postcodes: some.list(some.text(), { max: 20 }) },
  ({ postcodes }) => {
    const posted = postcodes.map((postcode, n): Order => ({ id: `B${n}`, address: { postcode } }));
    const orders: readonly Order[] = Object.freeze([...posted, { id: "C1" }]);
    postcodes.forEach((postcode, n) => {
      const label: string = parcelLabel(orders, `B${n}`);
      assertEqual(label, `B${n} to ${postcode}`);
    });
    assertEqual(thrownBy(() => parcelLabel(orders, "C1")), "The address was not found");
    assertEqual(thrownBy(() => parcelLabel(orders, "C2")), "Order C2 was not found");
  },
);

typeTest("an order still has an id, and an address still has a postcode", () => {
  function read(order: Order) {
    const id: string = order.id;
    if (order.address) order.address.postcode.trim();
  }
});
