// This alters the handler that it was given, so everyone else who holds that
// handler now writes to the log as well. Wrap it, and leave it as it was.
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

/** The same service, with a line in the log for every call. */
export function logged<Q extends Request, R extends Response>(
  inner: Handler<Q, R>,
  log: string[],
): Handler<Q, R> {
  const handle = inner.handle.bind(inner);
  inner.handle = (request) => {
    const response = handle(request);
    log.push(`${request.id}: ${response.status}`);
    return response;
  };
  return inner;
}
