import { assertEqual, runTest, typeTest } from "covary/checks";
import { claim, eurosToPounds, exchange, money, total } from "./puzzle";
import type { Money } from "./puzzle";

runTest("the claim comes to £296.50", () => {
  const owed: Money<"GBP"> = claim;
  assertEqual(owed.minor, 29650);
});

typeTest("euros do not pass for pounds, even as a copy", () => {
  const lunch = money<"EUR">(1800);
  // @ts-expect-error
  const direct: Money<"GBP"> = lunch;
  const copy = { ...lunch };
  // @ts-expect-error
  const copied: Money<"GBP"> = copy;
});

typeTest("a list of mixed currencies has no total", () => {
  const receipts = [money<"GBP">(320), money<"EUR">(1800)];
  // @ts-expect-error
  total(receipts);
  // @ts-expect-error
  total<"GBP" | "EUR">(receipts);
  const copies = [{ ...money<"GBP">(320) }, { ...money<"EUR">(1800) }];
  // @ts-expect-error
  total(copies);
});

typeTest("what may be either currency does not pass for pounds", () => {
  return (either: Money<"GBP" | "EUR">) => {
    // @ts-expect-error
    const pounds: Money<"GBP"> = either;
  };
});

typeTest("an amount cannot be converted twice", () => {
  const converted = eurosToPounds(money<"EUR">(1800));
  // @ts-expect-error
  eurosToPounds(converted);
});

runTest("a new currency needs no new code", () => {
  const fares = [money<"JPY">(900), money<"JPY">(2100)];
  const yen = total(fares);
  const pounds: Money<"GBP"> = exchange<"JPY", "GBP">(0.5)(yen);
  assertEqual(pounds.minor, 1500);
  // @ts-expect-error
  const euros: Money<"EUR"> = yen;
  // @ts-expect-error
  const francs: Money<"CHF"> = { ...money<"SEK">(4000) };
});

typeTest("there is no list of currencies to keep up to date", () => {
  return <Code extends Uppercase<string>>(fare: Money<Code>) => fare.minor;
});

runTest("the bank is sent the amount and nothing else", () => {
  assertEqual(JSON.stringify(money<"GBP">(320)), '{"minor":320}');
});
