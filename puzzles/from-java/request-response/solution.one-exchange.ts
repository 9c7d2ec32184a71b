import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

interface Exchange {
  request: Request;
  response: Response;
}

interface Quote {
  request: QuoteRequest;
  response: QuoteResponse;
}

export interface Handler<E extends Exchange> {
  handle: (request: E["request"]) => E["response"];
}

export class QuoteHandler implements Handler<Quote> {
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged<Q extends Request, R extends Response>(
  inner: Handler<{ request: Q; response: R }>,
  log: string[],
): Handler<{ request: Q; response: R }> {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
