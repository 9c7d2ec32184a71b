import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { longer } from "./puzzle";

typeTest("anything with a length is taken, and keeps its type", () => {
  const wood: string = longer({ length: 2, wood: "ash" }, { length: 3, wood: "elm" }).wood;
  function pick<Thing extends { length: number }>(a: Thing, b: Thing): Thing {
    return longer(a, b);
  }
});

typeTest("a length is enough: the value need not be like an array", () => {
  class Rope {
    constructor(readonly length: number) {}
  }
  const rope: Rope = longer(new Rope(5), new Rope(8));
});

typeTest("the length has to be there, and be a number", () => {
  // @ts-expect-error
  longer({ length: "short" }, { length: "long" });
  const unmeasured: { length?: number } = {};
  // @ts-expect-error
  longer(unmeasured, unmeasured);
  // @ts-expect-error
  longer("rope", null);
  // @ts-expect-error
  longer(undefined, "rope");
});

typeTest("the result does not pass for another type", () => {
  // @ts-expect-error
  const count: number = longer("fir", "larch");
});

propertyTest(
  "the longer value comes back",
  { length: some.integer(0, 5000), extra: some.integer(1, 5000) },
  ({ length, extra }) => {
    const [short, long] = [{ length }, { length: length + extra }];
    assert(longer(short, long) === long, "The second was longer, and did not come back.");
    assert(longer(long, short) === long, "The first was longer, and did not come back.");
  },
);

runTest("the first value wins a tie", () => {
  assertEqual(longer("ash", "elm"), "ash", 'longer("ash", "elm")');
});
