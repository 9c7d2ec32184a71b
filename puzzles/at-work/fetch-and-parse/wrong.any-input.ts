// With `any` for its input, `(user: User) => user` counts as a parser, though
// it checks nothing. A parser has to cope with `unknown`.
import { fetch, parseInvoice, parseUser } from "./library";

export async function get<T>(
  url: string,
  parse: (data: any) => T,
): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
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
