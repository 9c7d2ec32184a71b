import { assertEqual, runTest, typeTest } from "covary/checks";
import { groupBy, summary } from "./puzzle";

const sizeOf = (grams: number) => (grams < 100 ? "letter" : "parcel");

runTest("rows are grouped by their key, in order", () => {
  const groups = groupBy([20, 900, 60], sizeOf);
  assertEqual(groups.letter, [20, 60]);
  assertEqual(groups.parcel, [900]);
});

typeTest("a caller must allow for a missing group", () => {
  const groups = groupBy([20, 60], sizeOf);
  const parcels: readonly number[] = groups.parcel ?? [];
  // @ts-expect-error
  groups.parcel.length;
});

typeTest("a key that the callback cannot give is refused", () => {
  // @ts-expect-error
  groupBy([20, 60], sizeOf).pallet;
});

runTest("a status with no tickets counts as 0", () => {
  const line = summary([{ title: "Slow search", status: "closed" }]);
  assertEqual(line, "0 open, 1 closed");
});
