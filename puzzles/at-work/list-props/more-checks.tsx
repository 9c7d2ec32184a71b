import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { isValidElement, type ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { List, Unpaid, type Invoice } from "./puzzle";

interface Room {
  readonly id: number;
  readonly seats: number;
  floor?: string;
}

const rooms: Room[] = [
  { id: 7, seats: 12 },
  { id: 0, seats: 0 },
];

typeTest("renderItem gets the type of whatever is in items, and the position", () => {
  <List items={rooms} renderItem={(room, index) => room.seats.toFixed() + index.toFixed()} />;
  <List items={rooms} renderItem={(room: Room) => <b>{room.floor}</b>} />;
  <List items={rooms} renderItem={(room: { seats: number; id: number }) => room.seats} />;
  // @ts-expect-error
  <List items={rooms} renderItem={(room) => room.seats.toUpperCase()} />;
  // @ts-expect-error
  <List items={rooms} renderItem={(room) => room.floor.length} />;
});

typeTest("a renderItem that was written for other items is refused", () => {
  // @ts-expect-error
  <List items={rooms} renderItem={(bill: Invoice) => bill.customer} />;
  // @ts-expect-error
  <List items={rooms} renderItem={(room: Room & { price: number }) => room.price} />;
});

typeTest("items can be of several kinds", () => {
  function feed(posts: ({ id: string; text: string } | { id: number; url: string })[]) {
    <List items={posts} renderItem={(post) => ("text" in post ? post.text : post.url)} />;
    // @ts-expect-error
    <List items={posts} renderItem={(post) => post.text} />;
  }
});

typeTest("the list may be read-only", () => {
  function plan(booked: readonly Room[]) {
    <List items={booked} renderItem={(room) => room.seats} />;
  }
});

typeTest("an item must have an id, which is a string or a number", () => {
  // @ts-expect-error
  <List items={["tea"]} renderItem={() => "Tea"} />;
  // @ts-expect-error
  <List items={[{ id: { room: 7 } }]} renderItem={() => "Room"} />;
  // @ts-expect-error
  <List items={[{ id: 7n }]} renderItem={() => "Room"} />;
  function drafts(unsaved: { id?: number }[], unset: { id: number | undefined }[]) {
    // @ts-expect-error
    <List items={unsaved} renderItem={() => "Draft"} />;
    // @ts-expect-error
    <List items={unset} renderItem={() => "Draft"} />;
  }
});

typeTest("items and renderItem are still required, and give something to show", () => {
  // @ts-expect-error
  <List items={rooms} />;
  // @ts-expect-error
  <List renderItem={() => "Room"} />;
  // @ts-expect-error
  <List items={rooms} renderItem={(room) => room} />;
});

function keysIn(node: ReactNode): string[] {
  if (Array.isArray(node)) return node.flatMap(keysIn);
  if (!isValidElement<{ children?: ReactNode }>(node)) return [];
  return node.key === null ? keysIn(node.props.children) : [node.key];
}

runTest("an item's id is the key of its row", () => {
  let keys: string[] = [];
  function Probe() {
    const list = List({ items: rooms, renderItem: () => "Room" });
    if (isValidElement(list)) keys = keysIn(list);
    return null;
  }
  renderToStaticMarkup(<Probe />);
  assertEqual(keys, ["7", "0"]);
});

runTest("an empty list shows what it did before", () => {
  const none: Room[] = [];
  const shown = (empty?: ReactNode) =>
    renderToStaticMarkup(<List items={none} renderItem={() => "Room"} empty={empty} />);
  assertEqual(shown(), "<p>Nothing here</p>");
  assertEqual(shown(<b>All booked</b>), "<p><b>All booked</b></p>");
  assertEqual(shown(""), "<p></p>");
  assertEqual(shown(null), "<p>Nothing here</p>", "empty={null}");
});

propertyTest(
  "every item is shown, in order",
  { sizes: some.list(some.integer(0, 500), { min: 1, max: 20 }) },
  ({ sizes }) => {
    const items = sizes.map((seats, n) => ({ id: 50 - n, seats }));
    const list = <List items={items} renderItem={(room, index) => `${index}: ${room.seats}`} />;
    const rows = sizes.map((seats, n) => `<li>${n}: ${seats}</li>`);
    assertEqual(renderToStaticMarkup(list), `<ul>${rows.join("")}</ul>`);
  },
);

propertyTest(
  "the unpaid invoices are listed by customer, however many there are",
  { names: some.list(some.text({ min: 1 }), { min: 1, max: 12 }) },
  ({ names }) => {
    const invoices = names.map((customer, id) => ({ id, customer }));
    const rows = names.map((name) => `<li>${name}</li>`);
    assertEqual(renderToStaticMarkup(<Unpaid invoices={invoices} />), `<ul>${rows.join("")}</ul>`);
  },
);

typeTest("an invoice still has an id and a customer", () => {
  function read(bill: Invoice) {
    const id: number = bill.id;
    const customer: string = bill.customer;
  }
  // @ts-expect-error
  <Unpaid invoices={rooms} />;
});
