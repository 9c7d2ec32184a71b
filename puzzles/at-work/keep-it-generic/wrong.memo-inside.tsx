// This calls `memo` on every render, and so makes a new component each time.
// React throws the old list away and draws it afresh, which is worse than no
// `memo`. Call it once, outside any component.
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

export function Results<Item>(props: ResultsProps<Item>) {
  const Memoised = memo(PlainResults<Item>);
  return <Memoised {...props} />;
}

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  return <Results items={books} render={titleOf} />;
}
