// These overloads copy the table by hand. They are right today, but the next
// row that is generated will not be among them.
import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export function get(
  path: "/orders",
  query: Endpoints["/orders"]["query"],
): Promise<Endpoints["/orders"]["response"]>;
export function get(
  path: "/stock",
  query: Endpoints["/stock"]["query"],
): Promise<Endpoints["/stock"]["response"]>;
export function get(path: Path, query: object): Promise<unknown> {
  return fetchJson(path, query);
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get("/stock", { item });
  return `${stock.left} in stock`;
}
