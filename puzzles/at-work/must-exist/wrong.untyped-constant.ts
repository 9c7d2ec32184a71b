// The return type is right, but the type of the constant is inferred from the
// arrow function, and the compiler honours `asserts` only on a name whose
// type is written out. Use a `function` declaration, or annotate the
// constant.
export interface Order {
  id: string;
  address?: { postcode: string };
}

export const mustExist = <T>(
  value: T,
  what: string,
): asserts value is NonNullable<T> => {
  if (value === null || value === undefined) {
    throw new Error(`${what} was not found`);
  }
};

export function parcelLabel(orders: readonly Order[], id: string): string {
  const order = orders.find((order) => order.id === id);
  mustExist(order, `Order ${id}`);
  const address = order.address;
  mustExist(address, "The address");
  return `${id} to ${address.postcode}`;
}
