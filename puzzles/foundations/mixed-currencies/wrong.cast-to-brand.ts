// This cast is the usual way to make a branded value, but this puzzle can do
// without it. `money` checks nothing, so the marker can be optional, and then
// `{ minor }` fits as it is. The cast is right where [a brand proves that a
// value was checked](#/at-work/checked-email).
/** An amount in a currency's smallest unit, such as pence or cents. */
export interface Money<Currency> {
  readonly minor: number;
  readonly currency: (value: Currency) => Currency;
}

export function money<Currency>(minor: number): Money<Currency> {
  return { minor } as Money<Currency>;
}

export function total<Currency>(
  amounts: readonly Money<Currency>[],
): Money<Currency> {
  return money(amounts.reduce((sum, amount) => sum + amount.minor, 0));
}

export function exchange<From, To>(rate: number) {
  return (amount: Money<From>): Money<To> =>
    money(Math.round(amount.minor * rate));
}

export const eurosToPounds = exchange<"EUR", "GBP">(0.85);

const train = money<"GBP">(7800);
const hotel = money<"EUR">(24000);
const taxi = money<"GBP">(1450);

export const claim: Money<"GBP"> = total([
  train,
  eurosToPounds(hotel),
  taxi,
]);
