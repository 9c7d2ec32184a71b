import { assertEqual, editTest, propertyTest, runTest, some, typeTest, usesTest } from "covary/checks";
import type { Order, Status } from "./library";
import { english, statusLine, type Labels } from "./puzzle";

const full = { pending: "a", paid: "b", shipped: "c", refunded: "d" };

usesTest("`Labels` needs no change when `Status` gains a member", "Labels", "Status", "Order");

editTest("a table that lacks a new status stops compiling", '"refunded"', '"refunded" | "lost"', "refused");

typeTest("every status needs a label", () => {
  // @ts-expect-error
  const noPending: Labels = { paid: "b", shipped: "c", refunded: "d" };
  // @ts-expect-error
  const noPaid: Labels = { pending: "a", shipped: "c", refunded: "d" };
  // @ts-expect-error
  const noShipped: Labels = { pending: "a", paid: "b", refunded: "d" };
});

typeTest("a label is a string", () => {
  function read(labels: Labels, status: Status) {
    const label: string = labels[status];
    const inEnglish: string = english[status];
  }
  // @ts-expect-error
  const absent: Labels = { ...full, paid: undefined };
  // @ts-expect-error
  const numbered: Labels = { ...full, paid: 2 };
});

typeTest("`statusLine` still takes an order, and only a complete table", () => {
  function show(order: Order) {
    // @ts-expect-error
    statusLine(order, { pending: "a", paid: "b", shipped: "c" });
    // @ts-expect-error
    statusLine({ number: 1, status: "lost" });
  }
});

runTest("the English table has the missing label, and keeps the others", () => {
  const table: Labels = english;
  assertEqual(table, {
    pending: "Awaiting payment",
    paid: "Being packed",
    shipped: "On its way",
    refunded: "Money returned",
  });
});

propertyTest(
  "each language has its own table, and English is still the default",
  {
    number: some.integer(0, 9999),
    status: some.of("pending", "paid", "shipped", "refunded"),
    label: some.text(),
  },
  ({ number, status, label }) => {
    const line: string = statusLine({ number, status }, { ...full, [status]: label });
    assertEqual(line, `Order ${number}: ${label}`);
    assertEqual(statusLine({ number, status }), `Order ${number}: ${english[status]}`);
  },
);
