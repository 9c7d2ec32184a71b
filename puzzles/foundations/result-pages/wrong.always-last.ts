// The types are right, but every page now claims to be the last. The body
// of `pageOf` was fine as it stood.
export interface Page<T> {
  items: T[];
  hasMore: boolean;
}

export function pageOf<T>(results: T[], index: number): Page<T> {
  const end = (index + 1) * 2;
  return {
    items: results.slice(end - 2, end),
    hasMore: false,
  };
}

const recipes = [{ dish: "Dal" }, { dish: "Pho" }, { dish: "Stew" }];
export const menu = pageOf(recipes, 0).items.map((item) => item.dish);
