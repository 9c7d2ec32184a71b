// The cast quietens this one caller, and the next will need its own. It would
// also go on compiling if `items` were changed to a list of something else.
// Let `List` carry the type from `items` to `renderItem`.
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
  return (
    <List items={invoices} renderItem={(bill) => (bill as Invoice).customer} />
  );
}
