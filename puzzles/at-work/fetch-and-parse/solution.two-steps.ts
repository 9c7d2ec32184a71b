import { fetch, parseInvoice, parseUser } from "./library";

type Parser<T> = (data: unknown) => T;

async function getJson(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response.json();
}

export function get<T>(url: string, parse: Parser<T>): Promise<T> {
  return getJson(url).then(parse);
}

export async function greeting(id: number): Promise<string> {
  const user = await get(`/users/${id}`, parseUser);
  return `Hello, ${user.name}`;
}

export async function amountDue(id: number): Promise<string> {
  const invoice = await get(`/invoices/${id}`, parseInvoice);
  return `£${(invoice.pence / 100).toFixed(2)}`;
}
