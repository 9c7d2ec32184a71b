// `P` is declared, but `path` does not use it, so the compiler has nothing to
// infer it from. It falls back on its constraint, which is every path.
import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export async function get<P extends Path>(
  path: Path,
  query: Endpoints[P]["query"],
): Promise<Endpoints[P]["response"]> {
  const body = await fetchJson(path, query);
  return body as Endpoints[P]["response"];
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get("/stock", { item });
  return `${stock.left} in stock`;
}
