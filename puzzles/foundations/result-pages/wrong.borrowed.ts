// The `T` of `pageOf` exists only inside `pageOf`. If `Page` is to use a
// type parameter, it has to declare its own.
export interface Page {
  items: T[];
  hasMore: boolean;
}

export function pageOf<T>(results: T[], index: number): Page {
  const end = (index + 1) * 2;
  return {
    items: results.slice(end - 2, end),
    hasMore: end < results.length,
  };
}

const recipes = [{ dish: "Dal" }, { dish: "Pho" }, { dish: "Stew" }];
export const menu = pageOf(recipes, 0).items.map((item) => item.dish);
