// These currencies cannot be mixed, but the next trip abroad will need a
// change to `Known`. The marker can do its work without knowing which
// currencies exist.
type Known = "GBP" | "EUR" | "JPY" | "CHF" | "SEK";

/** An amount in a currency's smallest unit, such as pence or cents. */
export interface Money<Currency extends Known> {
  readonly minor: number;
  readonly currency?: (value: Currency) => Currency;
}

export function money<Currency extends Known>(
  minor: number,
): Money<Currency> {
  return { minor };
}

export function total<Currency extends Known>(
  amounts: readonly Money<Currency>[],
): Money<Currency> {
  return money(amounts.reduce((sum, amount) => sum + amount.minor, 0));
}

export function exchange<From extends Known, To extends Known>(rate: number) {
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
