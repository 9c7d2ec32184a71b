// With `any`, the items can be mistaken for anything, and there is still no
// way to write "a page of films".
export interface Page {
  items: any[];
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
