// Returning the value is a sound design, but it narrows only the result.
// These callers go on using the variable that they passed in, and every one
// of them would have to be rewritten.
export interface Order {
  id: string;
  address?: { postcode: string };
}

export function mustExist<T>(
  value: T,
  what: string,
): NonNullable<T> {
  if (value === null || value === undefined) {
    throw new Error(`${what} was not found`);
  }
  return value;
}

export function parcelLabel(orders: readonly Order[], id: string): string {
  const order = orders.find((order) => order.id === id);
  mustExist(order, `Order ${id}`);
  const address = order.address;
  mustExist(address, "The address");
  return `${id} to ${address.postcode}`;
}
