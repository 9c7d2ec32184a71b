import { assertEqual, runTest } from "covary/checks";
import { listOrders, shop } from "./library";
import { everyItem, firstUnpaid } from "./puzzle";

runTest("the items come one by one, with their own type", async () => {
  const ids: number[] = [];
  for await (const order of everyItem(listOrders)) {
    ids.push(order.id);
  }
  assertEqual(ids, [1, 2, 3, 4, 5], "ids");
});

runTest("a page is fetched only when the loop needs it", async () => {
  shop.requests = 0;
  assertEqual(await firstUnpaid(), 2, "firstUnpaid()");
  assertEqual(shop.requests, 1, "shop.requests");
});
