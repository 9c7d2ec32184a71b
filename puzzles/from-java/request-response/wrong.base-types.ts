// `QuoteHandler` compiles, but seen as a `Handler` it takes any request
// and answers with a bare status. Once logged, it will try to weigh a
// tracking number, and its quotes have no price.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler {
  handle(request: Request): Response;
}

export class QuoteHandler implements Handler {
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged(inner: Handler, log: string[]): Handler {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
