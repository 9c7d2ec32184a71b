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
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
