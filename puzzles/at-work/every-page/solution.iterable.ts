import { listOrders, type Page } from "./library";

export function everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): AsyncIterable<Item> {
  return {
    // Each loop over the result starts again from the first page.
    async *[Symbol.asyncIterator]() {
      let page = await fetchPage(undefined);
      yield* page.items;
      while (page.next !== undefined) {
        page = await fetchPage(page.next);
        yield* page.items;
      }
    },
  };
}

export async function firstUnpaid(): Promise<number | undefined> {
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
