// Without `as const`, each list is a `string[]`, and a `Listing` takes any
// string at all. The errors have gone because there is nothing left to check.
// Widen the list inside `isOneOf` only.
const SORTS = ["newest", "price", "rating"];
const VIEWS = ["grid", "list"];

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
