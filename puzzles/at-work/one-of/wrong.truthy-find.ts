// `find` gives back the option itself, and an empty string is falsy. A list
// that has `""` on it is told that it does not.
const SORTS = ["newest", "price", "rating"] as const;
const VIEWS = ["grid", "list"] as const;

export interface Listing {
  sort: (typeof SORTS)[number];
  view: (typeof VIEWS)[number];
}

export function isOneOf<Option extends string>(
  options: readonly Option[],
  value: string,
): value is Option {
  return !!options.find((option) => option === value);
}

/** Both arguments come from the address bar, and could be anything. */
export function readListing(sort: string, view: string): Listing {
  return {
    sort: isOneOf(SORTS, sort) ? sort : "newest",
    view: isOneOf(VIEWS, view) ? view : "grid",
  };
}
