import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Request, Response } from "./library";
import { type Handler, logged, QuoteHandler } from "./puzzle";

interface TrackRequest extends Request {
  readonly barcode: string;
}

interface TrackResponse extends Response {
  readonly lastSeen: string;
}

class TrackHandler {
  handle(request: TrackRequest): TrackResponse {
    return { status: 202, lastSeen: `${request.barcode} at Crewe` };
  }
}

const howMuch = { id: "q1", grams: 2500 };
const whereIsIt = { id: "t1", barcode: "PX42" };

runTest("a logged quote still has a price", () => {
  const quotes = logged(new QuoteHandler(), []);
  for (let grams = 1; grams <= 3000; grams++) {
    const pence: number = quotes.handle({ id: "q1", grams }).pence;
    assertEqual(pence, grams <= 2000 ? 395 : 750);
  }
});

runTest("a service with its own request and response can be logged", () => {
  const tracking = logged(new TrackHandler(), []);
  const place: string = tracking.handle(whereIsIt).lastSeen;
  assertEqual(place, "PX42 at Crewe");
});

typeTest("so can any service that is written later", () => {
  return <Q extends Request, R extends Response>(
    service: { handle: (request: Q) => R },
    request: Q,
  ): R => logged(service, []).handle(request);
});

typeTest("a service takes only its own kind of request", () => {
  const quotes = logged(new QuoteHandler(), []);
  const tracking = logged(new TrackHandler(), []);
  // @ts-expect-error
  quotes.handle(whereIsIt);
  // @ts-expect-error
  tracking.handle({ id: "t2" });
});

typeTest("the caller cannot choose what comes back", () => {
  const quotes = logged(new QuoteHandler(), []);
  // @ts-expect-error
  const found: TrackResponse = quotes.handle(howMuch);
  // @ts-expect-error: not from any other handler, either
  const wish = (other: Handler): TrackResponse => other.handle(howMuch);
});

runTest("a handler wrapped twice writes to both logs", () => {
  const daily: string[] = [];
  const audit: string[] = [];
  const quotes = logged(logged(new QuoteHandler(), daily), audit);
  assertEqual(quotes.handle({ id: "q2", grams: 80 }).pence, 395);
  assertEqual([daily, audit], [["q2: 200"], ["q2: 200"]]);
});

runTest("the handler inside is left as it was", () => {
  const log: string[] = [];
  const inner = new TrackHandler();
  const tracking = logged(inner, log);
  inner.handle({ id: "before", barcode: "PX41" });
  tracking.handle(whereIsIt);
  inner.handle({ id: "after", barcode: "PX43" });
  assertEqual(log, ["t1: 202"]);
});

runTest("every call adds a line, with the status that came back", () => {
  const log: string[] = [];
  const tracking = logged(new TrackHandler(), log);
  tracking.handle(whereIsIt);
  tracking.handle({ id: "t2", barcode: "PX43" });
  assertEqual(log, ["t1: 202", "t2: 202"]);
});
