type WithValues<T, Value> = { [Key in keyof T]: Value };

export function mapValues<T extends object, Result>(
  source: T,
  change: (value: T[keyof T]) => Result,
): WithValues<T, Result> {
  const changed = {} as WithValues<T, Result>;
  for (const key of Object.keys(source) as (keyof T)[]) {
    changed[key] = change(source[key]);
  }
  return changed;
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
