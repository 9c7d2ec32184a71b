// With `string` for the keys, any table fits, even an empty one, and every
// lookup claims to find a label. The next status will be shown as
// `undefined` too.
import type { Order, Status } from "./library";

export type Labels = {
  [status: string]: string;
};

export const english: Labels = {
  pending: "Awaiting payment",
  paid: "Being packed",
  shipped: "On its way",
  refunded: "Money returned",
};

export function statusLine(order: Order, labels: Labels = english): string {
  return `Order ${order.number}: ${labels[order.status]}`;
}
