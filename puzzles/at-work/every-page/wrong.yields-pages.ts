// `yield` hands over the whole array as one value, so the loop gets pages.
// `yield*` hands over each item in turn.
import { listOrders, type Page } from "./library";

export async function* everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): AsyncGenerator<readonly Item[]> {
  let cursor: Cursor | undefined;
  do {
    const page = await fetchPage(cursor);
    yield page.items;
    cursor = page.next;
  } while (cursor !== undefined);
}

export async function firstUnpaid(): Promise<number | undefined> {
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
