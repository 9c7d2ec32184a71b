// Each caller now names the response that it hopes for, and nothing compares
// that with the path. The table already knows the answer.
import { fetchJson, type Endpoints } from "./library";

type Path = keyof Endpoints;

export async function get<Response>(
  path: Path,
  query: Endpoints[Path]["query"],
): Promise<Response> {
  const body = await fetchJson(path, query);
  return body as Response;
}

export async function stockLabel(item: string): Promise<string> {
  const stock = await get<{ left: number }>("/stock", { item });
  return `${stock.left} in stock`;
}
