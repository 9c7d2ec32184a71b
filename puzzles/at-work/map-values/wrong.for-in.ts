// `for...in` gives the keys their type, but it also visits those that the
// source inherits. `Object.entries` and `Object.keys` list only its own.
type WithValues<T, Value> = { [Key in keyof T]: Value };

export function mapValues<T extends object, Result>(
  source: T,
  change: (value: T[keyof T]) => Result,
): WithValues<T, Result> {
  const changed = {} as WithValues<T, Result>;
  for (const key in source) {
    changed[key] = change(source[key]);
  }
  return changed;
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
