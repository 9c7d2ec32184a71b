// The pairs are right, but the parameter of a method is checked loosely. A
// renderer that takes only `string` now fits a field that may be `undefined`.
// Declare `render` as a property whose type is a function.
import type { ReactNode } from "react";

export type Column<Row> = {
  [Field in keyof Row]-?: {
    field: Field;
    render(value: Row[Field]): ReactNode;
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
