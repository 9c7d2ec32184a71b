export function total<Row>(rows: readonly Row[], key: keyof Row): number {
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
