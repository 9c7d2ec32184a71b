// This asks once whether the whole of `OrderEvent` has that kind. It does
// not, so the result is `never[]`. A conditional type takes a union apart
// only when it tests a type parameter, as `Extract` does.
export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

type EventOf<Kind> = OrderEvent extends { kind: Kind } ? OrderEvent : never;

export function ofKind<Kind extends OrderEvent["kind"]>(
  events: readonly OrderEvent[],
  kind: Kind,
): EventOf<Kind>[] {
  return events.filter(
    (event): event is EventOf<Kind> => event.kind === kind,
  );
}

export function totalPaid(events: readonly OrderEvent[]): number {
  return ofKind(events, "paid").reduce((sum, paid) => sum + paid.pence, 0);
}

export function carriers(events: readonly OrderEvent[]): string[] {
  return ofKind(events, "shipped").map((shipped) => shipped.carrier);
}
