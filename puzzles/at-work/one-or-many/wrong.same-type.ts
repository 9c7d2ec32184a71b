// This says that the result has the very type of the argument. For `"/mugs"`
// that is the literal type `"/mugs"`, which the URL is not. Only the shape
// carries over: a string or a list.
const SITE = "https://shop.example";

export function absolute<Input extends string | readonly string[]>(
  input: Input,
): Input;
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
