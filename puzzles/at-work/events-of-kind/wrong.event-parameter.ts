// The compiler cannot work back from `Event["kind"]` to `Event`, so each
// caller has to name the event by hand, and nothing is narrowed if they do
// not. Let the type parameter stand for what is passed: the kind.
export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

export function ofKind<Event extends OrderEvent>(
  events: readonly OrderEvent[],
  kind: Event["kind"],
): Event[] {
  return events.filter(
    (event): event is Event => event.kind === kind,
  );
}

export function totalPaid(events: readonly OrderEvent[]): number {
  return ofKind(events, "paid").reduce((sum, paid) => sum + paid.pence, 0);
}

export function carriers(events: readonly OrderEvent[]): string[] {
  return ofKind(events, "shipped").map((shipped) => shipped.carrier);
}
