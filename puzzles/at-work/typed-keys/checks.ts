import { assertEqual, runTest, typeTest } from "covary/checks";
import { invoice, keysOf } from "./puzzle";

const lines = ["seats: £16.00", "projects: £4.50", "gigabytes: £2.00"];

runTest("keysOf gives keys that can be looked up", () => {
  const size = { width: 4, height: 3 };
  const keys: readonly ("width" | "height")[] = keysOf(size);
  assertEqual(keys, ["width", "height"]);
});

typeTest("the keys are those of the object that was passed", () => {
  // @ts-expect-error
  const keys: readonly "width"[] = keysOf({ width: 4, height: 3 });
});

runTest("an invoice has one line for each price", () => {
  assertEqual(invoice({ seats: 2, projects: 3, gigabytes: 10 }), lines);
});

runTest("a whole account record gets the same lines", () => {
  const account = { id: 71, seats: 2, projects: 3, gigabytes: 10 };
  assertEqual(invoice(account), lines);
});
