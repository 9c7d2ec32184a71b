// `asserts value` says that the value is truthy, which is more than that it
// exists. The compiler would rule out `0`, `""` and `false` as well. Say
// which type the value has.
export interface Order {
  id: string;
  address?: { postcode: string };
}

export function mustExist<T>(
  value: T,
  what: string,
): asserts value {
  if (value === null || value === undefined) {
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
