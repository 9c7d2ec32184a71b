// `await` gives this loop an array, so its error goes. But every page is
// still downloaded before the first order is looked at.
import { listOrders, type Page } from "./library";

export async function everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): Promise<Item[]> {
  const all: Item[] = [];
  let cursor: Cursor | undefined;
  do {
    const page = await fetchPage(cursor);
    all.push(...page.items);
    cursor = page.next;
  } while (cursor !== undefined);
  return all;
}

export async function firstUnpaid(): Promise<number | undefined> {
  for (const order of await everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
