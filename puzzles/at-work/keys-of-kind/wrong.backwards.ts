// This asks whether any number would fit the property, which is the test for
// writing to it. It lets in `number | undefined`, and keeps out `1 | 2 | 3`.
// Ask whether the property fits `number`.
type NumberKeys<Row> = {
  [K in keyof Row]-?: number extends Row[K] ? K : never;
}[keyof Row];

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
