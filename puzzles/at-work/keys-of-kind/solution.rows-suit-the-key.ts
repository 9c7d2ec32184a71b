export function total<
  Key extends PropertyKey,
  Row extends Record<Key, number>,
>(rows: readonly Row[], key: Key): number {
  let sum = 0;
  for (const row of rows) {
    sum += row[key];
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
