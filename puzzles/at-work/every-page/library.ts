export interface Page<Item, Cursor> {
  items: readonly Item[];
  /** What to ask for next. The last page has none. */
  next?: Cursor;
}

export interface Order {
  id: number;
  paid: boolean;
}

// A stand-in for the API, which gives two orders to a page.

export const shop: { orders: Order[]; requests: number } = {
  orders: [1, 2, 3, 4, 5].map((id) => ({ id, paid: id !== 2 })),
  requests: 0,
};

export async function listOrders(
  from: number | undefined,
): Promise<Page<Order, number>> {
  shop.requests += 1;
  const start = from ?? 0;
  const items = shop.orders.slice(start, start + 2);
  const isLast = start + 2 >= shop.orders.length;
  return isLast ? { items } : { items, next: start + 2 };
}
