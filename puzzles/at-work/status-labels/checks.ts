import { assertEqual, runTest, typeTest } from "covary/checks";
import { statusLine, type Labels } from "./puzzle";

const unfinished = { pending: "Offen", paid: "Bezahlt", shipped: "Unterwegs" };

runTest("every status has an English label", () => {
  const line = statusLine({ number: 1042, status: "refunded" });
  assertEqual(line, "Order 1042: Money returned");
});

runTest("another language has its own table", () => {
  const german: Labels = { ...unfinished, refunded: "Erstattet" };
  const line = statusLine({ number: 7, status: "paid" }, german);
  assertEqual(line, "Order 7: Bezahlt");
});

typeTest("a table that lacks a status is refused", () => {
  // @ts-expect-error
  const german: Labels = unfinished;
});

typeTest("a label for a status that does not exist is refused", () => {
  // @ts-expect-error
  const german: Labels = { ...unfinished, refunded: "Erstattet", lost: "Weg" };
});
