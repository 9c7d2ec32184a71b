// This is sound as far as it goes, but `Record<Key, Value>` demands every
// key, so it refuses an object with an optional one. Give the whole object a
// type parameter, and map over its keys.
export function mapValues<Key extends string, Value, Result>(
  source: Record<Key, Value>,
  change: (value: Value) => Result,
): Record<Key, Result> {
  const changed = {} as Record<Key, Result>;
  for (const key in source) changed[key] = change(source[key]);
  return changed;
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
