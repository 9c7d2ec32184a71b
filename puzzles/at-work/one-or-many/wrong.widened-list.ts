// The call compiles, but this overload promises a list for a value that may
// be a single path. The compiler does not hold the body to that promise. The
// union needs a result of its own.
const SITE = "https://shop.example";

export function absolute(path: string): string;
export function absolute(paths: string | readonly string[]): string[];
export function absolute(
  input: string | readonly string[],
): string | string[] {
  if (typeof input === "string") return SITE + input;
  return input.map((path) => SITE + path);
}

export interface Page {
  path: string;
  image: string | readonly string[];
}

/** What another site shows when somebody shares a link to the page. */
export function preview(page: Page) {
  return {
    url: absolute(page.path),
    image: absolute(page.image),
  };
}
