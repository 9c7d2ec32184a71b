// `Required<Row>` also takes `undefined` out of the value, so the renderer of
// an optional field is told that it is always there. Only the column should
// lose its `?`.
import type { ReactNode } from "react";

export type Column<Row> = {
  [Field in keyof Row]-?: {
    field: Field;
    render: (value: Required<Row>[Field]) => ReactNode;
  };
}[keyof Row];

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
