export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

export function ofKind<
  Event extends { kind: string },
  Kind extends Event["kind"],
>(
  events: readonly Event[],
  kind: Kind,
): Extract<Event, { kind: Kind }>[] {
  const found = events.filter((event) => event.kind === kind);
  return found as Extract<Event, { kind: Kind }>[];
}

export function totalPaid(events: readonly OrderEvent[]): number {
  return ofKind(events, "paid").reduce((sum, paid) => sum + paid.pence, 0);
}

export function carriers(events: readonly OrderEvent[]): string[] {
  return ofKind(events, "shipped").map((shipped) => shipped.carrier);
}
