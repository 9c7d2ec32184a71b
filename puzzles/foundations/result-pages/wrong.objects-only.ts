// Recipes and films are objects, but a search could find words or numbers
// too. `pageOf` never looks inside a result, so leave its `T` free.
export interface Page<T> {
  items: T[];
  hasMore: boolean;
}

export function pageOf<T extends object>(results: T[], index: number): Page<T> {
  const end = (index + 1) * 2;
  return {
    items: results.slice(end - 2, end),
    hasMore: end < results.length,
  };
}

const recipes = [{ dish: "Dal" }, { dish: "Pho" }, { dish: "Stew" }];
export const menu = pageOf(recipes, 0).items.map((item) => item.dish);
