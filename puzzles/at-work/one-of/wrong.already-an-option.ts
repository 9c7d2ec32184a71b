// This quiets `includes` by giving the value the same type as the options. A
// caller's `string` then widens `Option` to `string`, and a yes narrows
// nothing. The value has to stay out of `Option`.
const SORTS = ["newest", "price", "rating"] as const;
const VIEWS = ["grid", "list"] as const;

export interface Listing {
  sort: (typeof SORTS)[number];
  view: (typeof VIEWS)[number];
}

export function isOneOf<Option extends string>(
  options: readonly Option[],
  value: Option,
): value is Option {
  return options.includes(value);
}

/** Both arguments come from the address bar, and could be anything. */
export function readListing(sort: string, view: string): Listing {
  return {
    sort: isOneOf(SORTS, sort) ? sort : "newest",
    view: isOneOf(VIEWS, view) ? view : "grid",
  };
}
