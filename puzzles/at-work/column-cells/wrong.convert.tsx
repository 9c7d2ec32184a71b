// `Number(total)` gets this column past the compiler, and would do the same
// if its field were `"customer"`. The fault is in `Column`, which does not
// tie `render` to `field`.
import type { ReactNode } from "react";

export type Column<Row> = {
  field: keyof Row;
  render: (value: Row[keyof Row]) => ReactNode;
};

type TableProps<Row> = {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
};

export function Table<Row>({ rows, columns }: TableProps<Row>) {
  const lines = rows.map((row, y) => (
    <tr key={y}>
      {columns.map((column, x) => (
        <td key={x}>{column.render(row[column.field])}</td>
      ))}
    </tr>
  ));
  return <table><tbody>{lines}</tbody></table>;
}

export type Invoice = { customer: string; total: number };

export const invoiceColumns: Column<Invoice>[] = [
  { field: "customer", render: (customer) => <b>{customer}</b> },
  { field: "total", render: (total) => `£${Number(total).toFixed(2)}` },
];
