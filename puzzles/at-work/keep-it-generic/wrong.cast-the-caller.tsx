// The cast mends this one page, and every other page would need its own.
// Spend it where the type parameter was lost, on what `memo` returns.
import { memo, type ReactNode } from "react";

type ResultsProps<Item> = {
  items: readonly Item[];
  render: (item: Item) => ReactNode;
};

function PlainResults<Item>({ items, render }: ResultsProps<Item>) {
  return (
    <ol>
      {items.map((item, index) => (
        <li key={index}>{render(item)}</li>
      ))}
    </ol>
  );
}

export const Results = memo(PlainResults);

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  const render = titleOf as (item: unknown) => string;
  return <Results items={books} render={render} />;
}
