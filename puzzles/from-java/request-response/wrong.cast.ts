// These casts assume that every caller sends a quote request and wants a
// quote back. The signature still invites them to send anything and expect
// anything.
import type { QuoteRequest, QuoteResponse } from "./library";
import type { Request, Response } from "./library";

export interface Handler {
  handle<Q extends Request, R extends Response>(request: Q): R;
}

export class QuoteHandler implements Handler {
  handle<Q extends Request, R extends Response>(request: Q): R {
    const pence =
      (request as Request as QuoteRequest).grams <= 2000 ? 395 : 750;
    return { status: 200, pence } as Response as R;
  }
}

/** The same service, with a line in the log for every call. */
export function logged(inner: Handler, log: string[]): Handler {
  return {
    handle(request) {
      const response = inner.handle(request);
      log.push(`${request.id}: ${response.status}`);
      return response as never;
    },
  };
}
