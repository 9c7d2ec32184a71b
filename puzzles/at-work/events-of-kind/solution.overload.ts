export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

export function ofKind<Kind extends OrderEvent["kind"]>(
  events: readonly OrderEvent[],
  kind: Kind,
): Extract<OrderEvent, { kind: Kind }>[];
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
