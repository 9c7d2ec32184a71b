import type { PuzzleRef } from "../progress/progress";

export type Route =
  | { readonly page: "catalogue"; readonly pack?: string }
  | ({ readonly page: "solve" } & PuzzleRef)
  | { readonly page: "unknown" };

export function parseRoute(hash: string): Route {
  const [path = ""] = hash.replace(/^#/, "").split("?");
  try {
    const [pack, puzzle, ...rest] = path
      .split("/")
      .filter(Boolean)
      .map((part) => decodeURIComponent(part).normalize("NFC"));
    if (rest.length > 0) return { page: "unknown" };
    return pack && puzzle ? { page: "solve", pack, puzzle } : { page: "catalogue", pack };
  } catch {
    return { page: "unknown" };
  }
}

export function hrefOf(...parts: readonly string[]): string {
  return `#/${parts.map(encodeURIComponent).join("/")}`;
}
