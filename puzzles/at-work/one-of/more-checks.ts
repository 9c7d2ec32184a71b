import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { isOneOf, readListing, type Listing } from "./puzzle";

runTest("it says yes only to an exact match", () => {
  const units = ["kg", "lb"] as const;
  for (const near of ["KG", " kg", "k", "kgs", "kg,lb", "", "0", "length"]) {
    assertEqual(isOneOf(units, near), false, `isOneOf(units, "${near}")`);
  }
});

runTest("a list may be empty, or have the empty string on it", () => {
  const none: string[] = [];
  const blank: string = "";
  assertEqual(isOneOf(none, blank), false, 'isOneOf([], "")');
  assertEqual(isOneOf(["", "kg"] as const, blank), true, 'isOneOf(["", "kg"], "")');
});

propertyTest(
  "it finds every string on any list, and leaves the list alone",
  { options: some.list(some.text({ max: 4 }), { max: 40 }), other: some.text({ max: 4 }) },
  ({ options, other }) => {
    const list = Object.freeze([...options]);
    for (const option of options) assertEqual(isOneOf(list, option), true, "isOneOf(options, option)");
    assertEqual(isOneOf(list, other), options.includes(other), "isOneOf(options, other)");
  },
);

typeTest("after a yes, the string could be any option of that list", () => {
  function choose(units: ("kg" | "lb" | "oz")[], typed: string) {
    if (!isOneOf(units, typed)) return;
    const unit: "kg" | "lb" | "oz" = typed;
    // @ts-expect-error
    const fewer: "lb" | "oz" = typed;
  }
});

typeTest("after a no, the string is not an option", () => {
  function choose(typed: string) {
    if (isOneOf(["kg", "lb"] as const, typed)) return;
    typed.trim();
    // @ts-expect-error
    const unit: "kg" | "lb" = typed;
  }
});

runTest("every sort order and view is read, and all else gets the default", () => {
  for (const sort of ["newest", "price", "rating"]) {
    assertEqual(readListing(sort, "price"), { sort, view: "grid" });
    assertEqual(readListing(sort, "grid"), { sort, view: "grid" });
  }
  assertEqual(readListing("list", "list"), { sort: "newest", view: "list" });
});

typeTest("a listing still has a known sort order and a known view", () => {
  const listing: Listing = readListing("price", "grid");
  const sort: "newest" | "price" | "rating" = listing.sort;
  const view: "grid" | "list" = listing.view;
});
