export interface Day {
  readonly to: string;
  readonly km: number;
  readonly hills: readonly string[];
  readonly inn: boolean;
}

/** The total as it stands after each item. */
export function running<Item, Total>(
  items: readonly Item[],
  start: Total,
  step: (total: Total, item: Item) => Total,
): Total[] {
  let total = start;
  return items.map((item) => (total = step(total, item)));
}
