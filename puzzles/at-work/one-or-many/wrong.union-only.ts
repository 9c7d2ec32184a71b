// The union is accepted now, but every caller gets a union back, even one who
// passed a single path. The overloads were there to tie the result to the
// argument.
const SITE = "https://shop.example";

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
