export interface User {
  name: string;
}

export interface Invoice {
  pence: number;
  due: Date;
}

function field(data: unknown, key: string): unknown {
  const isObject = typeof data === "object" && data !== null;
  return isObject ? Reflect.get(data, key) : undefined;
}

export function parseUser(data: unknown): User {
  const name = field(data, "name");
  if (typeof name !== "string") throw new Error("Not a user");
  return { name };
}

export function parseInvoice(data: unknown): Invoice {
  const pence = field(data, "pence");
  const due = field(data, "due");
  if (typeof pence !== "number" || typeof due !== "string") {
    throw new Error("Not an invoice");
  }
  return { pence, due: new Date(due) };
}

// A stand-in for the server, and for the browser's fetch.

export const server = new Map<string, unknown>([
  ["/users/1", { name: "Ada" }],
  ["/users/2", { full_name: "Grace" }],
  ["/invoices/1", { pence: 1250, due: "2025-03-01" }],
  ["/invoices/2", { pence: "12.50", due: "2025-03-01" }],
]);

export async function fetch(url: string) {
  const ok = server.has(url);
  const body = ok ? server.get(url) : { error: "Not found" };
  const json = async (): Promise<unknown> => body;
  return { ok, status: ok ? 200 : 404, json };
}
