// One signature for each kind serves a caller who writes the kind out. A
// caller whose kind could be either of two fits none of them. A type
// parameter can stand for a union.
export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

export function ofKind(
  events: readonly OrderEvent[],
  kind: "paid",
): Extract<OrderEvent, { kind: "paid" }>[];
export function ofKind(
  events: readonly OrderEvent[],
  kind: "shipped",
): Extract<OrderEvent, { kind: "shipped" }>[];
export function ofKind(
  events: readonly OrderEvent[],
  kind: "refunded",
): Extract<OrderEvent, { kind: "refunded" }>[];
export function ofKind(
  events: readonly OrderEvent[],
  kind: OrderEvent["kind"],
): OrderEvent[] {
  return events.filter((event) => event.kind === kind);
}

export function totalPaid(events: readonly OrderEvent[]): number {
  return ofKind(events, "paid").reduce((sum, paid) => sum + paid.pence, 0);
}

export function carriers(events: readonly OrderEvent[]): string[] {
  return ofKind(events, "shipped").map((shipped) => shipped.carrier);
}
