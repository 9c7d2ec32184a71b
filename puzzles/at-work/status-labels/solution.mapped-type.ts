import type { Order, Status } from "./library";

export type Labels = {
  readonly [S in Status]: string;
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
