import { fetch, parseInvoice, parseUser } from "./library";
import type { Invoice, User } from "./library";

export async function get<T>(url: string): Promise<T> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return await response.json();
}

export async function greeting(id: number): Promise<string> {
  const user = await get<User>(`/users/${id}`);
  return `Hello, ${user.name}`;
}

export async function amountDue(id: number): Promise<string> {
  const invoice = await get<Invoice>(`/invoices/${id}`);
  return `£${(invoice.pence / 100).toFixed(2)}`;
}
