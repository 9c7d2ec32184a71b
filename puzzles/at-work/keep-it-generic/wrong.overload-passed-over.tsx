// This signature is never chosen. The compiler first looks for an overload
// that fits strictly, and one of React's own does. Give what the component
// returns a type parameter too, in place of `ReactNode`.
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

declare module "react" {
  function memo<Props>(
    component: (props: Props) => ReactNode,
  ): (props: Props) => ReactNode;
}

export const Results = memo(PlainResults);

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  return <Results items={books} render={titleOf} />;
}
