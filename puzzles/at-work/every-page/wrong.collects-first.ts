// The type is right, but nothing is yielded until the last page has arrived.
// Yield the items of each page before you fetch the next.
import { listOrders, type Page } from "./library";

export async function* everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): AsyncGenerator<Item> {
  const all: Item[] = [];
  let cursor: Cursor | undefined;
  do {
    const page = await fetchPage(cursor);
    all.push(...page.items);
    cursor = page.next;
  } while (cursor !== undefined);
  yield* all;
}

export async function firstUnpaid(): Promise<number | undefined> {
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
