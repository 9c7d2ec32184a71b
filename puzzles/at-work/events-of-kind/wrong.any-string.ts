// Any string will do as a kind now. A misspelt one matches no member, so the
// call compiles and quietly finds nothing. Bound the type parameter by the
// kinds that exist.
export type OrderEvent =
  | { kind: "paid"; pence: number }
  | { kind: "shipped"; carrier: string }
  | { kind: "refunded"; pence: number; reason: string };

type EventOf<Kind> = Extract<OrderEvent, { kind: Kind }>;

export function ofKind<Kind extends string>(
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
