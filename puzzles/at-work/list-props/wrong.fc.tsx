// `ListProps` is generic now, but `FC<ListProps<Item>>` fills in the blank
// once, for every caller. The type parameter has to belong to the function,
// and `FC` has no place for one.
import type { FC, ReactNode } from "react";

interface Item {
  id: string | number;
}

interface ListProps<T> {
  items: readonly T[];
  renderItem: (item: T, index: number) => ReactNode;
  empty?: ReactNode;
}

export const List: FC<ListProps<Item>> = ({ items, renderItem, empty }) => {
  if (items.length === 0) return <p>{empty ?? "Nothing here"}</p>;
  return (
    <ul>
      {items.map((item, index) => (
        <li key={item.id}>{renderItem(item, index)}</li>
      ))}
    </ul>
  );
};

export interface Invoice {
  id: number;
  customer: string;
}

export function Unpaid({ invoices }: { invoices: Invoice[] }) {
  return <List items={invoices} renderItem={(bill) => bill.customer} />;
}
