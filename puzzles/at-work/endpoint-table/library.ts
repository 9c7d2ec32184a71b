export interface Order {
  id: number;
  pence: number;
}

export interface Stock {
  item: string;
  left: number;
}

/** Generated from the server's routes. */
export interface Endpoints {
  "/orders": { query: { status: "open" | "sent" }; response: Order[] };
  "/stock": { query: { item: string }; response: Stock };
}

// A stand-in for the network.

export const requests: { path: string; query: unknown }[] = [];

export const server = new Map<string, unknown>([
  ["/orders", [{ id: 1, pence: 450 }, { id: 2, pence: 800 }]],
  ["/stock", { item: "tea", left: 12 }],
]);

export async function fetchJson(
  path: string,
  query: object,
): Promise<unknown> {
  requests.push({ path, query });
  if (!server.has(path)) throw new Error("HTTP 404");
  return server.get(path);
}
