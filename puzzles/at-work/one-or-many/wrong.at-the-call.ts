// Testing first gets this one call through, since each branch fits an
// overload. Every other caller with a union would have to repeat the test,
// which `absolute` already makes.
const SITE = "https://shop.example";

export function absolute(path: string): string;
export function absolute(paths: readonly string[]): string[];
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
    image:
      typeof page.image === "string"
        ? absolute(page.image)
        : absolute(page.image),
  };
}
