// The price survives the wrapper, but the wrapper accepts any request at
// all, including those with no weight to put a price on.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler<R extends Response> {
  handle(request: Request): R;
}

export class QuoteHandler implements Handler<QuoteResponse> {
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged<R extends Response>(
  inner: Handler<R>,
  log: string[],
): Handler<R> {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
