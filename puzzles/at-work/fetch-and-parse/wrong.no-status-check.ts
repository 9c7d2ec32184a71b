// An error page has a body too. Without the test of `ok`, it goes to the
// parser, and the caller never learns that the request failed.
import { fetch, parseInvoice, parseUser } from "./library";

export async function get<T>(
  url: string,
  parse: (data: unknown) => T,
): Promise<T> {
  const response = await fetch(url);
  return parse(await response.json());
}

export async function greeting(id: number): Promise<string> {
  const user = await get(`/users/${id}`, parseUser);
  return `Hello, ${user.name}`;
}

export async function amountDue(id: number): Promise<string> {
  const invoice = await get(`/invoices/${id}`, parseInvoice);
  return `£${(invoice.pence / 100).toFixed(2)}`;
}
