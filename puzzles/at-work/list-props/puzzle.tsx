import type { FC, ReactNode } from "react";

interface Item {
  id: string | number;
}

interface ListProps {
  items: readonly Item[];
  renderItem: (item: Item, index: number) => ReactNode;
  empty?: ReactNode;
}

export const List: FC<ListProps> = ({ items, renderItem, empty }) => {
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
