// This admits the two services that exist today. `logged` reads only the
// `id` of a request, so it has no reason to turn away a third.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler<Q, R> {
  handle: (request: Q) => R;
}

export class QuoteHandler
  implements Handler<QuoteRequest, QuoteResponse>
{
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

type Known = QuoteRequest | (Request & { barcode: string });

/** The same service, with a line in the log for every call. */
export function logged<Q extends Known, R extends Response>(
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
