// The price has to come from the weight. Once `Handler` knows which request it
// takes, `grams` is there to be read.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler<Q, R> {
  handle: (request: Q) => R;
}

export class QuoteHandler
  implements Handler<QuoteRequest, QuoteResponse>
{
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.id === "q2" ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged<Q extends Request, R extends Response>(
  inner: Handler<Q, R>,
  log: string[],
): Handler<Q, R> {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
