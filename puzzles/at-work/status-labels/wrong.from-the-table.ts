// This takes the keys from the English table, so that table can never be
// found to lack one. It is `Status` that says which keys there must be.
import type { Order, Status } from "./library";

export type Labels = typeof english;

export const english = {
  pending: "Awaiting payment",
  paid: "Being packed",
  shipped: "On its way",
  refunded: "Money returned",
};

export function statusLine(order: Order, labels: Labels = english): string {
  return `Order ${order.number}: ${labels[order.status]}`;
}
