import { assertEqual, assertThrows, runTest, typeTest } from "covary/checks";
import { mustExist, parcelLabel } from "./puzzle";

const orders = [{ id: "A1", address: { postcode: "YO1 7HH" } }, { id: "A2" }];

runTest("a label needs an order, and an address", () => {
  assertEqual(parcelLabel(orders, "A1"), "A1 to YO1 7HH");
  assertThrows(() => parcelLabel(orders, "A2"));
  assertThrows(() => parcelLabel(orders, "A3"));
});

typeTest("after the call, the value has its own type", () => {
  function year(sent: Date | null | undefined) {
    mustExist(sent, "The date");
    sent.getFullYear();
    // @ts-expect-error
    sent.postcode;
  }
});

runTest("`null` is missing, and `0` is not", () => {
  assertThrows(() => mustExist(null, "The discount"));
  mustExist(0, "The discount");
});
