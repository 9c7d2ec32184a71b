import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { renderToStaticMarkup } from "react-dom/server";
import { invoiceColumns, Table, type Column, type Invoice } from "./puzzle";

interface Booking {
  readonly guest: string;
  nights: number;
  paid: boolean;
  arrives: Date;
  extras: string[];
}

interface Guest {
  name: string;
  phone?: string;
}

typeTest("each renderer gets its own field's type, for any kind of row", () => {
  const columns: Column<Booking>[] = [
    { field: "guest", render: (guest) => guest.toUpperCase() },
    { field: "paid", render: (paid) => (paid satisfies boolean ? <b>Paid</b> : null) },
    { field: "arrives", render: (arrives) => arrives.getFullYear() },
    { field: "extras", render: (extras) => extras.join(", ") },
  ];
});

typeTest("columns that are written inside the tag are checked too", () => {
  function page(rows: readonly Booking[]) {
    <Table rows={rows} columns={[
      { field: "guest", render: (guest) => guest.trim() },
      { field: "nights", render: (nights) => nights.toFixed() },
    ]} />;
    // @ts-expect-error
    <Table rows={rows} columns={[{ field: "guest", render: (n: number) => n }]} />;
    // @ts-expect-error
    <Table rows={rows} columns={invoiceColumns} />;
  }
});

typeTest("a column needs a field that the rows have, and a renderer", () => {
  // @ts-expect-error
  const unknownField: Column<Booking> = { field: "room", render: () => "" };
  // @ts-expect-error
  const noField: Column<Booking> = { render: () => "" };
  // @ts-expect-error
  const noRenderer: Column<Booking> = { field: "guest" };
  // @ts-expect-error
  const notDrawable: Column<Booking> = { field: "arrives", render: () => new Date() };
});

typeTest("the renderer of an optional field must allow for undefined", () => {
  const columns: Column<Guest>[] = [{ field: "phone", render: (phone) => phone?.trim() }];
  // @ts-expect-error
  columns.push({ field: "phone", render: (phone) => phone.trim() });
});

typeTest("a renderer that takes only some of its field's values is refused", () => {
  const dial = (phone: string) => phone.trim();
  // @ts-expect-error
  const column: Column<Guest> = { field: "phone", render: dial };
});

typeTest("a column itself is never undefined, though a field is optional", () => {
  // @ts-expect-error
  const columns: Column<Guest>[] = [undefined];
});

typeTest("the table still takes read-only lists, and needs both", () => {
  function page(rows: readonly Invoice[], columns: readonly Column<Invoice>[]) {
    <Table rows={rows} columns={columns} />;
    // @ts-expect-error
    <Table rows={rows} />;
    // @ts-expect-error
    <Table columns={columns} />;
    const total: number = rows[0].total;
    const customer: string = rows[0].customer;
  }
});

runTest("a renderer is called even where its field is missing", () => {
  const rows: Guest[] = [{ name: "Jo" }];
  const columns: Column<Guest>[] = [{ field: "phone", render: (phone) => phone ?? "None" }];
  assertEqual(
    renderToStaticMarkup(<Table rows={rows} columns={columns} />),
    "<table><tbody><tr><td>None</td></tr></tbody></table>",
  );
});

propertyTest(
  "the table shows every invoice, in order",
  { rows: some.list(some.object({ customer: some.text(), total: some.integer(0, 99) }), { max: 6 }) },
  ({ rows }) => {
    const lines = rows.map((r) => `<tr><td><b>${r.customer}</b></td><td>£${r.total}.00</td></tr>`);
    assertEqual(
      renderToStaticMarkup(<Table rows={rows} columns={invoiceColumns} />),
      `<table><tbody>${lines.join("")}</tbody></table>`,
    );
  },
);
