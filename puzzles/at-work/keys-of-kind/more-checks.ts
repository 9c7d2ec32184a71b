import { assertEqual, propertyTest, some, typeTest } from "covary/checks";
import { footer, total, type Line } from "./puzzle";

interface Review {
  readonly votes: number;
  rating: 1 | 2 | 3;
  fee: number & { readonly unit: "pence" };
  replies: number | null;
  reference: number | string;
  verified: boolean;
  scores: number[];
  extra: unknown;
  edits?: number;
}

typeTest("narrower types of number count, and read-only lists work", () => {
  function report(reviews: readonly Review[], chosen: "votes" | "rating") {
    const sums: number[] = [total(reviews, "votes"), total(reviews, "rating"), total(reviews, "fee")];
    total(reviews, chosen);
  }
});

typeTest("a property that may be `null` or text is refused", () => {
  function report(reviews: Review[]) {
    // @ts-expect-error
    total(reviews, "replies");
    // @ts-expect-error
    total(reviews, "reference");
  }
});

typeTest("only a property that is always a number can be named", () => {
  // @ts-expect-error
  total([{ files: 2, bytes: 7n }], "bytes");
  function report(reviews: Review[], chosen: "votes" | "verified") {
    // @ts-expect-error
    total(reviews, "verified");
    // @ts-expect-error
    total(reviews, "scores");
    // @ts-expect-error
    total(reviews, "extra");
    // @ts-expect-error
    total(reviews, chosen);
  }
});

typeTest("anything that is not a property's name is refused", () => {
  function report(reviews: Review[], typedIn: string) {
    // @ts-expect-error
    total(reviews, undefined);
    // @ts-expect-error
    total(reviews, typedIn);
    // @ts-expect-error
    total(reviews, "colour");
  }
});

typeTest("a sum is a plain number, whatever was added", () => {
  function report(reviews: Review[]) {
    // @ts-expect-error
    const rating: 1 | 2 | 3 = total(reviews, "rating");
  }
});

propertyTest(
  "the sums stay as they are, and the rows are left alone",
  { amounts: some.list(some.integer(-500, 500).map((n) => n / 4)) },
  ({ amounts }) => {
    const rows = amounts.map((amount) => ({ note: "", amount, other: 1 }));
    assertEqual(total(rows, "amount"), amounts.reduce((a, b) => a + b, 0), "total");
    assertEqual(rows.map((row) => row.amount), amounts, "the rows");
  },
);

propertyTest(
  "the footer is as it was",
  { prices: some.list(some.integer(0, 5000)) },
  ({ prices }) => {
    const lines: readonly Line[] = prices.map((pence) => ({ product: "Rice", quantity: 2, pence, discount: 5 }));
    const pounds = (prices.reduce((a, b) => a + b, 0) / 100).toFixed(2);
    const text: string = footer(lines);
    assertEqual(text, `${2 * prices.length} items, £${pounds}`);
  },
);

typeTest("a line is as it was", () => {
  function read(line: Line) {
    const product: string = line.product;
    const discount: number | undefined = line.discount;
  }
  // @ts-expect-error
  footer([{ quantity: 1, pence: 100 }]);
});
