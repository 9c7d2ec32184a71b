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

function genericMemo<Props extends object>(
  component: (props: Props) => ReactNode,
): (props: Props) => ReactNode {
  return memo(component);
}

export const Results = genericMemo(PlainResults);

type Book = { title: string };

const titleOf = (book: Book) => book.title;

export function BookResults({ books }: { books: Book[] }) {
  return <Results items={books} render={titleOf} />;
}
