// The errors have gone because nothing uses `Handler` any more. It still promises
// any response to any request, and no service can implement it.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler {
  handle<Q extends Request, R extends Response>(request: Q): R;
}

export class QuoteHandler {
  handle(request: QuoteRequest): QuoteResponse {
    const pence = request.grams <= 2000 ? 395 : 750;
    return { status: 200, pence };
  }
}

/** The same service, with a line in the log for every call. */
export function logged<Q extends Request, R extends Response>(
  inner: { handle: (request: Q) => R },
  log: string[],
): { handle: (request: Q) => R } {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response;
    },
  };
}
