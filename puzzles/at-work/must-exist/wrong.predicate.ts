// A predicate narrows only where its answer is tested, and these callers
// never look at the answer. You need the return type that says what is true
// once the call has returned.
export interface Order {
  id: string;
  address?: { postcode: string };
}

export function mustExist<T>(
  value: T,
  what: string,
): value is NonNullable<T> {
  if (value === null || value === undefined) {
    throw new Error(`${what} was not found`);
  }
  return true;
}

export function parcelLabel(orders: readonly Order[], id: string): string {
  const order = orders.find((order) => order.id === id);
  mustExist(order, `Order ${id}`);
  const address = order.address;
  mustExist(address, "The address");
  return `${id} to ${address.postcode}`;
}
