import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export function get<P extends Path>(
  path: P,
  query: Endpoints[P]["query"],
): Promise<Endpoints[P]["response"]>;
export function get(path: Path, query: object): Promise<unknown> {
  return fetchJson(path, query);
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get("/stock", { item });
  return `${stock.left} in stock`;
}
