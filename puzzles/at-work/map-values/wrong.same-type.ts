// The keys are right, but `T` also says that the values have their old types.
// They are now whatever `change` returns.
export function mapValues<T extends object, Result>(
  source: T,
  change: (value: T[keyof T]) => Result,
): T {
  const entries = Object.entries(source).map(
    ([key, value]) => [key, change(value)] as const,
  );
  return Object.fromEntries(entries) as T;
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
