import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { invoice, keysOf, type Usage } from "./puzzle";

interface Contact {
  readonly name: string;
  phone?: string;
  tags: string[];
}

typeTest("keysOf takes any object, such as an interface with an optional field", () => {
  function read(contact: Contact) {
    const keys: readonly ("name" | "phone" | "tags")[] = keysOf(contact);
    for (const key of keysOf(contact)) console.log(contact[key]);
  }
});

typeTest("the type of the keys leaves none of them out", () => {
  function read(contact: Contact) {
    // @ts-expect-error
    const required: readonly ("name" | "tags")[] = keysOf(contact);
    // @ts-expect-error
    const writable: readonly ("phone" | "tags")[] = keysOf(contact);
  }
});

typeTest("keysOf needs an object", () => {
  // @ts-expect-error
  keysOf(null);
  // @ts-expect-error
  keysOf(undefined);
});

runTest("keysOf lists every key, whatever its value", () => {
  const blank = { zero: 0, empty: "", no: false, none: null, unset: undefined };
  assertEqual(keysOf(blank), ["zero", "empty", "no", "none", "unset"]);
});

runTest("keysOf lists only an object's own keys", () => {
  const settings = { theme: "dark" };
  Object.setPrototypeOf(settings, { language: "en" });
  assertEqual(keysOf(settings), ["theme"]);
});

propertyTest("keysOf lists the keys in order", { names: some.list(some.text(), { max: 40 }) }, ({ names }) => {
  const object = Object.fromEntries(names.map((name) => [name, 1]));
  assertEqual(keysOf(object), Object.keys(object), "keysOf(object)");
});

propertyTest(
  "an invoice has one line for each price, in the price list's order",
  { seats: some.integer(0, 500), projects: some.integer(0, 500), gigabytes: some.integer(0, 500) },
  ({ seats, projects, gigabytes }) => {
    const account = Object.freeze({ gigabytes, owner: "Mill Lane", projects, credit: 5, seats });
    const lines: readonly string[] = invoice(account);
    assertEqual(lines, [
      `seats: £${(seats * 8).toFixed(2)}`,
      `projects: £${(projects * 1.5).toFixed(2)}`,
      `gigabytes: £${(gigabytes / 5).toFixed(2)}`,
    ]);
  },
);

typeTest("a usage still has its three numbers, and no others", () => {
  function read(usage: Usage) {
    const amounts: number[] = [usage.seats, usage.projects, usage.gigabytes];
    // @ts-expect-error
    usage.minutes;
  }
  // @ts-expect-error
  invoice({ seats: 2, projects: 3 });
});
