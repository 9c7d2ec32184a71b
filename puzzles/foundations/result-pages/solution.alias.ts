export type Page<Item> = {
  readonly items: readonly Item[];
  readonly hasMore: boolean;
};

export function pageOf<T>(results: T[], index: number): Page<T> {
  const end = (index + 1) * 2;
  return {
    items: results.slice(end - 2, end),
    hasMore: end < results.length,
  };
}

const recipes = [{ dish: "Dal" }, { dish: "Pho" }, { dish: "Stew" }];
export const menu = pageOf(recipes, 0).items.map((item) => item.dish);
