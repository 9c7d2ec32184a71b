// `Record<keyof T, Result>` makes every key required. If the source lacks an
// optional key, so does the result, and the cast says otherwise. A mapped
// type over `keyof T` keeps the `?`.
export function mapValues<T extends object, Result>(
  source: T,
  change: (value: T[keyof T]) => Result,
): Record<keyof T, Result> {
  const entries = Object.entries(source).map(
    ([key, value]) => [key, change(value)] as const,
  );
  return Object.fromEntries(entries) as Record<keyof T, Result>;
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
