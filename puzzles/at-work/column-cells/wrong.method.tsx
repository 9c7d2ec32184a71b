// A method's parameter is checked loosely, so `(total: number)` is now
// accepted. It would be accepted beside `field: "customer"` too, since
// nothing ties the two together.
import type { ReactNode } from "react";

export type Column<Row> = {
  field: keyof Row;
  render(value: Row[keyof Row]): ReactNode;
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
  { field: "total", render: (total: number) => `£${total.toFixed(2)}` },
];
