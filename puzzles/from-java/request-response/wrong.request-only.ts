// The right requests go in now. But what comes out of a logged handler is
// only a `Response`, so nobody can read the price.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler<Q extends Request> {
  handle(request: Q): Response;
}

export class QuoteHandler implements Handler<QuoteRequest> {
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged<Q extends Request>(
  inner: Handler<Q>,
  log: string[],
): Handler<Q> {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
