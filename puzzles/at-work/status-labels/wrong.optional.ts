// Optional labels let a table have gaps, and the fallback hides them from
// everyone but the customer. A missing label should stop the build.
import type { Order, Status } from "./library";

export type Labels = Partial<Record<Status, string>>;

export const english: Labels = {
  pending: "Awaiting payment",
  paid: "Being packed",
  shipped: "On its way",
  refunded: "Money returned",
};

export function statusLine(order: Order, labels: Labels = english): string {
  return `Order ${order.number}: ${labels[order.status] ?? "Unknown"}`;
}
