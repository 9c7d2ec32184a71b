// `R` may be any subtype of the response, and the caller chooses which. So a
// caller can ask for properties that the server never sends. The response
// needs a lookup, and no type parameter of its own.
import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export async function get<
  P extends Path,
  R extends Endpoints[P]["response"],
>(
  path: P,
  query: Endpoints[P]["query"],
): Promise<R> {
  const body = await fetchJson(path, query);
  return body as R;
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get("/stock", { item });
  return `${stock.left} in stock`;
}
