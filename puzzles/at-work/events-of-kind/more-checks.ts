import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import { carriers, ofKind, totalPaid, type OrderEvent } from "./puzzle";

typeTest("each kind comes back with its own tag and its own fields", () => {
  function read(events: readonly OrderEvent[]) {
    const paid: readonly { kind: "paid"; pence: number }[] = ofKind(events, "paid");
    const shipped: readonly { kind: "shipped"; carrier: string }[] = ofKind(events, "shipped");
    const refunded: readonly { kind: "refunded"; pence: number; reason: string }[] = ofKind(events, "refunded");
    // @ts-expect-error
    ofKind(events, "paid").map((event) => event.reason);
    // @ts-expect-error
    ofKind(events, "shipped").map((event) => event.pence);
  }
});

typeTest("if the kind could be either of two, so could the events", () => {
  function read(events: OrderEvent[], kind: "paid" | "refunded") {
    const found = ofKind(events, kind);
    const amounts: number[] = found.map((event) => event.pence);
    const reasons: string[] = found.map((event) => (event.kind === "refunded" ? event.reason : ""));
    // @ts-expect-error
    found.map((event) => event.reason);
  }
});

typeTest("if the kind could be any, so could the events", () => {
  function read(events: OrderEvent[], kind: OrderEvent["kind"]) {
    const found: readonly OrderEvent[] = ofKind(events, kind);
    // @ts-expect-error
    ofKind(events, kind).map((event) => event.pence);
  }
});

typeTest("only a kind that exists can be asked for", () => {
  function read(events: OrderEvent[], typed: string) {
    // @ts-expect-error
    ofKind(events, typed);
    // @ts-expect-error
    ofKind(events, "lost");
    // @ts-expect-error
    ofKind(events, undefined);
  }
});

const anEvent = some
  .object({ kind: some.of(0, 1, 2), pence: some.integer(0, 9), text: some.text({ max: 3 }) })
  .map(({ kind, pence, text }): OrderEvent => {
    if (kind === 0) return { kind: "paid", pence };
    return kind === 1 ? { kind: "shipped", carrier: text } : { kind: "refunded", pence, reason: text };
  });

propertyTest("it picks out every event of that kind, in order", { events: some.list(anEvent) }, ({ events }) => {
  const history = Object.freeze([...events]);
  for (const kind of ["paid", "shipped", "refunded"] as const) {
    assertEqual(ofKind(history, kind), events.filter((event) => event.kind === kind), `ofKind(events, "${kind}")`);
  }
});

propertyTest("every payment is counted, and every carrier listed", { events: some.list(anEvent) }, ({ events }) => {
  const history = Object.freeze([...events]);
  const total: number = totalPaid(history);
  const listed: readonly string[] = carriers(history);
  assertEqual(total, events.reduce((sum, e) => sum + (e.kind === "paid" ? e.pence : 0), 0), "totalPaid(events)");
  assertEqual(listed, events.flatMap((e) => (e.kind === "shipped" ? [e.carrier] : [])), "carriers(events)");
});
