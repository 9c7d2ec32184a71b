export interface Order {
  id: string;
  address?: { postcode: string };
}

type MustExist = <T>(
  value: T | null | undefined,
  what: string,
) => asserts value is T;

export const mustExist: MustExist = (value, what) => {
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
