export interface Request {
  readonly id: string;
}

export interface Response {
  readonly status: number;
}

export interface QuoteRequest extends Request {
  readonly grams: number;
}

export interface QuoteResponse extends Response {
  readonly pence: number;
}
