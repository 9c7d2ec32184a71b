const SITE = "https://shop.example";

type Urls<Input> = Input extends string ? string : string[];

export function absolute<Input extends string | readonly string[]>(
  input: Input,
): Urls<Input> {
  if (typeof input === "string") return (SITE + input) as Urls<Input>;
  return input.map((path) => SITE + path) as Urls<Input>;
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
