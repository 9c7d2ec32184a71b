export function mapValues<Value, Result>(
  source: Record<string, Value>,
  change: (value: Value) => Result,
): Record<string, Result> {
  const entries = Object.entries(source).map(
    ([key, value]) => [key, change(value)] as const,
  );
  return Object.fromEntries(entries);
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
