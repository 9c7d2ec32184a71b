import { assertEqual, runTest, typeTest } from "covary/checks";
import { isOneOf, readListing } from "./puzzle";

const SIZES = ["small", "large"] as const;

runTest("whatever is not on the list gets the default", () => {
  assertEqual(readListing("price", "list"), { sort: "price", view: "list" });
  assertEqual(readListing("oldest", ""), { sort: "newest", view: "grid" });
});

runTest("any string can be looked for", () => {
  const typed = ["large", "huge"];
  assertEqual(typed.map((text) => isOneOf(SIZES, text)), [true, false]);
});

typeTest("after a yes, the string is one of that list's options", () => {
  function choose(typed: string) {
    if (isOneOf(SIZES, typed)) {
      const size: "small" | "large" = typed;
      // @ts-expect-error
      const small: "small" = typed;
    }
  }
});
