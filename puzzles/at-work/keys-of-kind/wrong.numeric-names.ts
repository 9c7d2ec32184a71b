// This keeps the keys that are themselves numbers, such as the `0` of a
// tuple. It is the type of the value under each key that matters.
type NumberKeys<Row> = Extract<keyof Row, number>;

export function total<Row>(
  rows: readonly Row[],
  key: NumberKeys<Row>,
): number {
  let sum = 0;
  for (const row of rows) {
    sum += row[key] as number;
  }
  return sum;
}

export interface Line {
  product: string;
  quantity: number;
  pence: number;
  discount?: number;
}

export function footer(lines: readonly Line[]): string {
  const pounds = (total(lines, "pence") / 100).toFixed(2);
  return `${total(lines, "quantity")} items, £${pounds}`;
}
