// A caller who leaves the parser out is back to naming a type that nobody
// checks. That branch needs a cast because it has no way to make a `T`.
import { fetch, parseInvoice, parseUser } from "./library";

export async function get<T>(
  url: string,
  parse?: (data: unknown) => T,
): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const data = await response.json();
  return parse ? parse(data) : (data as T);
}

export async function greeting(id: number): Promise<string> {
  const user = await get(`/users/${id}`, parseUser);
  return `Hello, ${user.name}`;
}

export async function amountDue(id: number): Promise<string> {
  const invoice = await get(`/invoices/${id}`, parseInvoice);
  return `£${(invoice.pence / 100).toFixed(2)}`;
}
