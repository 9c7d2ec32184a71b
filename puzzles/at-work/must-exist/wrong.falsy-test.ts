// The signature is right, but the test now throws for every falsy value. A
// discount of `0` exists.
export interface Order {
  id: string;
  address?: { postcode: string };
}

export function mustExist<T>(
  value: T,
  what: string,
): asserts value is NonNullable<T> {
  if (!value) {
    throw new Error(`${what} was not found`);
  }
}

export function parcelLabel(orders: readonly Order[], id: string): string {
  const order = orders.find((order) => order.id === id);
  mustExist(order, `Order ${id}`);
  const address = order.address;
  mustExist(address, "The address");
  return `${id} to ${address.postcode}`;
}
