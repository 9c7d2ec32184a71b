// A `Field` on `render` is chosen by whoever calls it, so each renderer must
// cope with every field. The field should be fixed by the column that the
// renderer is in.
import type { ReactNode } from "react";

export type Column<Row> = {
  field: keyof Row;
  render: <Field extends keyof Row>(value: Row[Field]) => ReactNode;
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
