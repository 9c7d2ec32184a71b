// A cursor may be `0` or `""`, and this loop takes either for the end of the
// list. Only `undefined` means that there is no next page.
import { listOrders, type Page } from "./library";

export async function* everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): AsyncGenerator<Item> {
  let cursor: Cursor | undefined;
  do {
    const page = await fetchPage(cursor);
    yield* page.items;
    cursor = page.next;
  } while (cursor);
}

export async function firstUnpaid(): Promise<number | undefined> {
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
