// This caller now tests for a response that it can never get, and every other
// caller would have to do the same. The path already says which response it
// is.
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
  if (!("left" in stock)) throw new Error("Not stock");
  return `${stock.left} in stock`;
}
