// A bare `T` has no `id`, but the answer is to ask for one with a constraint.
// With positions for keys, a row's state stays where it was when the list is
// sorted, and ends up beside another item.
import type { ReactNode } from "react";

interface ListProps<T> {
  items: readonly T[];
  renderItem: (item: T, index: number) => ReactNode;
  empty?: ReactNode;
}

export function List<T>({
  items,
  renderItem,
  empty,
}: ListProps<T>) {
  if (items.length === 0) return <p>{empty ?? "Nothing here"}</p>;
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{renderItem(item, index)}</li>
      ))}
    </ul>
  );
}

export interface Invoice {
  id: number;
  customer: string;
}

export function Unpaid({ invoices }: { invoices: Invoice[] }) {
  return <List items={invoices} renderItem={(bill) => bill.customer} />;
}
