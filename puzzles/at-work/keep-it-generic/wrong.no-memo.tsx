// The types are right again, but the list is back to being drawn on every key
// press. Keep `memo`, and mend the type of what it returns.
import { type ReactNode } from "react";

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

export const Results = PlainResults;

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  return <Results items={books} render={titleOf} />;
}
