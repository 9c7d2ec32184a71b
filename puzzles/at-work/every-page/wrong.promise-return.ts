// An async generator does not return a promise. It returns the generator at
// once, and the waiting happens at each step of the loop.
import { listOrders, type Page } from "./library";

export async function* everyItem<Item, Cursor>(
  fetchPage: (cursor: Cursor | undefined) => Promise<Page<Item, Cursor>>,
): Promise<AsyncGenerator<Item>> {
  let cursor: Cursor | undefined;
  do {
    const page = await fetchPage(cursor);
    yield* page.items;
    cursor = page.next;
  } while (cursor !== undefined);
}

export async function firstUnpaid(): Promise<number | undefined> {
  for await (const order of everyItem(listOrders)) {
    if (!order.paid) return order.id;
  }
  return undefined;
}
