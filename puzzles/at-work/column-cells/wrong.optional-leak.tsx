// A mapped type over `keyof Row` keeps each `?`, so an optional field puts
// `undefined` among the columns themselves. Write `-?` after the brackets to
// take it off.
import type { ReactNode } from "react";

export type Column<Row> = {
  [Field in keyof Row]: {
    field: Field;
    render: (value: Row[Field]) => ReactNode;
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
