import type { ReactNode } from "react";

interface Item {
  id: string | number;
}

interface ListProps<T extends Item> {
  items: readonly T[];
  renderItem: (item: T, index: number) => ReactNode;
  empty?: ReactNode;
}

export const List = <T extends Item>(props: ListProps<T>): ReactNode => {
  const { items, renderItem, empty } = props;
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
