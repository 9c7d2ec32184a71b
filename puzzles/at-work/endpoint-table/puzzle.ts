import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export async function get(
  path: Path,
  query: Endpoints[Path]["query"],
): Promise<Endpoints[Path]["response"]> {
  const body = await fetchJson(path, query);
  return body as Endpoints[Path]["response"];
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get("/stock", { item });
  return `${stock.left} in stock`;
}
