// `PlainResults<Book>` fills in `Item` once and for all, so no other page can
// use `Results`. Each use should choose its own.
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

export const Results = memo(PlainResults<Book>);

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  return <Results items={books} render={titleOf} />;
}
