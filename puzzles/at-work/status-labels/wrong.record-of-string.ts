// `Record<string, string>` is an index signature by another name. It demands
// no key in particular, so a table can still lack a status.
import type { Order, Status } from "./library";

export type Labels = Record<string, string>;

export const english: Labels = {
  pending: "Awaiting payment",
  paid: "Being packed",
  shipped: "On its way",
  refunded: "Money returned",
};

export function statusLine(order: Order, labels: Labels = english): string {
  return `Order ${order.number}: ${labels[order.status]}`;
}
