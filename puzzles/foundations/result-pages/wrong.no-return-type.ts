// The menu compiles, because the compiler now works out the result for
// itself. But `Page` is as vague as ever, and other code cannot ask for a
// `Page<Film>`.
export interface Page {
  items: unknown[];
  hasMore: boolean;
}

export function pageOf<T>(results: T[], index: number) {
  const end = (index + 1) * 2;
  return {
    items: results.slice(end - 2, end),
    hasMore: end < results.length,
  };
}

const recipes = [{ dish: "Dal" }, { dish: "Pho" }, { dish: "Stew" }];
export const menu = pageOf(recipes, 0).items.map((item) => item.dish);
