import type { ReactNode } from "react";

type ColumnFor<Row, Field extends keyof Row> = {
  field: Field;
  render: (value: Row[Field]) => ReactNode;
};

export type Column<
  Row,
  Field extends keyof Row = keyof Row,
> = Field extends unknown ? ColumnFor<Row, Field> : never;

type TableProps<Row> = {
  rows: readonly Row[];
  columns: readonly Column<Row>[];
};

export function Table<Row>({ rows, columns }: TableProps<Row>) {
  const anyField = columns as readonly ColumnFor<Row, keyof Row>[];
  const lines = rows.map((row, y) => (
    <tr key={y}>
      {anyField.map((column, x) => (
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
