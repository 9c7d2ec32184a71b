// `Record<string, unknown>` asks for an index signature. An object literal's
// type is given one implicitly, but an interface is not. `object` accepts
// both.
export function mapValues<T extends Record<string, unknown>, Result>(
  source: T,
  change: (value: T[keyof T]) => Result,
): { [Key in keyof T]: Result } {
  const entries = Object.entries(source).map(
    ([key, value]) => [key, change(value as T[keyof T])] as const,
  );
  return Object.fromEntries(entries) as { [Key in keyof T]: Result };
}

export type Plans<Price> = { monthly: Price; yearly: Price };

export function priceLabels(pence: Plans<number>): Plans<string> {
  return mapValues(pence, (amount) => `£${(amount / 100).toFixed(2)}`);
}
