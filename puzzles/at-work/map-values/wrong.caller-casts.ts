// This mends one call and leaves `mapValues` as forgetful as it was. Every
// other caller can still read a key that does not exist. Put the keys in its
// signature.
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
  const label = (amount: number) => `£${(amount / 100).toFixed(2)}`;
  return mapValues(pence, label) as Plans<string>;
}
