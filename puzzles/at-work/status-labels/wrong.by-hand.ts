// These are today's four statuses, copied out. When `Status` gains a fifth,
// somebody has to change `Labels` before any table is checked for it.
import type { Order, Status } from "./library";

export type Labels = {
  pending: string;
  paid: string;
  shipped: string;
  refunded: string;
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
