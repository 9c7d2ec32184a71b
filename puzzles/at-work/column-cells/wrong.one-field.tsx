// `Field` is chosen once for the whole array, and left to its default it is
// every field at once. So each `render` still gets the union. You need a type
// with one member for each field.
import type { ReactNode } from "react";

export type Column<Row, Field extends keyof Row = keyof Row> = {
  field: Field;
  render: (value: Row[Field]) => ReactNode;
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
  { field: "total", render: (total) => `£${total.toFixed(2)}` },
];
