import { assertEqual, runTest, typeTest } from "covary/checks";
import { get, stockLabel } from "./puzzle";

runTest("the label says how many are left", async () => {
  assertEqual(await stockLabel("tea"), "12 in stock");
});

runTest("the path decides the response", async () => {
  const orders = await get("/orders", { status: "open" });
  assertEqual(orders.length, 2);
});

typeTest("the path decides the query", () => {
  get("/stock", { item: "tea" });
  // @ts-expect-error
  get("/stock", { status: "open" });
});

typeTest("a path that is not in the table is refused", () => {
  // @ts-expect-error
  get("/stocks", { item: "tea" });
});
