import { assertEqual, runTest, typeTest } from "covary/checks";
import { footer, total, type Line } from "./puzzle";

const lines: Line[] = [
  { product: "Tea", quantity: 2, pence: 640 },
  { product: "Jam", quantity: 1, pence: 310, discount: 30 },
];

runTest("numeric columns are added up", () => {
  assertEqual(footer(lines), "3 items, £9.50");
});

typeTest("a column of text is refused", () => {
  // @ts-expect-error
  total(lines, "product");
});

typeTest("a number that may be missing is refused", () => {
  // @ts-expect-error
  total(lines, "discount");
});

runTest("other rows work too, with their own keys", () => {
  const shifts = [{ day: "Mon", hours: 7 }, { day: "Tue", hours: 5 }];
  assertEqual(total(shifts, "hours"), 12);
  // @ts-expect-error
  total(shifts, "pence");
});
