// The question can be asked now, but the answer is a plain `boolean`, so the
// caller's string is still any string. The return type has to say what a yes
// means.
const SORTS = ["newest", "price", "rating"] as const;
const VIEWS = ["grid", "list"] as const;

export interface Listing {
  sort: (typeof SORTS)[number];
  view: (typeof VIEWS)[number];
}

export function isOneOf<Option extends string>(
  options: readonly Option[],
  value: string,
): boolean {
  const strings: readonly string[] = options;
  return strings.includes(value);
}

/** Both arguments come from the address bar, and could be anything. */
export function readListing(sort: string, view: string): Listing {
  return {
    sort: isOneOf(SORTS, sort) ? sort : "newest",
    view: isOneOf(VIEWS, view) ? view : "grid",
  };
}
