import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { requests, server, type Order, type Stock } from "./library";
import { get, stockLabel } from "./puzzle";

declare module "./library" {
  interface Endpoints {
    "/unread": { query: { user: number; since?: string }; response: number | null };
  }
}

typeTest("when the table gains a row, get serves it", async () => {
  const unread: number | null = await get("/unread", { user: 7 });
  get("/unread", { user: 7, since: "May" });
  // @ts-expect-error
  get("/unread", { item: "tea" });
  // @ts-expect-error
  const count: number = await get("/unread", { user: 7 });
});

typeTest("each path gives its own response, and no other", async () => {
  const stock: Stock = await get("/stock", { item: "tea" });
  const orders: readonly Order[] = await get("/orders", { status: "sent" });
  // @ts-expect-error
  const notOrders: readonly Order[] = await get("/stock", { item: "tea" });
  // @ts-expect-error
  const notStock: Stock = await get("/orders", { status: "sent" });
});

typeTest("a caller has no other way to choose the response's type", () => {
  // @ts-expect-error
  const priced: Promise<Stock & { pence: number }> = get("/stock", { item: "tea" });
});

typeTest("each path takes its own query, in full", () => {
  // @ts-expect-error
  get("/orders", { status: "lost" });
  // @ts-expect-error
  get("/orders", {});
  // @ts-expect-error
  get("/orders");
  // @ts-expect-error
  get("/orders", undefined);
});

typeTest("a path must be known to be in the table", () => {
  // @ts-expect-error
  return (path: string) => get(path, { item: "tea" });
});

runTest("the response is handed on as it is", async () => {
  for (const unread of [3, 0, null]) {
    server.set("/unread", unread);
    assertEqual(await get("/unread", { user: 7 }), unread, "get()");
  }
});

runTest("a request that fails still rejects", async () => {
  server.delete("/orders");
  const outcome = await get("/orders", { status: "open" }).catch(String);
  assertEqual(outcome, "Error: HTTP 404", "get()");
});

propertyTest(
  "the path and the query are sent to the server",
  { item: some.text(), left: some.integer(0, 999) },
  async ({ item, left }) => {
    requests.length = 0;
    server.set("/stock", { item, left });
    const label: string = await stockLabel(item);
    assertEqual(label, `${left} in stock`, "stockLabel()");
    assertEqual(requests, [{ path: "/stock", query: { item } }], "requests");
  },
);
