import { assertEqual, runTest, typeTest } from "covary/checks";
import { carriers, ofKind, totalPaid, type OrderEvent } from "./puzzle";

const history: OrderEvent[] = [
  { kind: "paid", pence: 1200 },
  { kind: "shipped", carrier: "Swift" },
  { kind: "refunded", pence: 300, reason: "Dented" },
];

runTest("the payments are added up, and the carriers listed", () => {
  assertEqual(totalPaid(history), 1200);
  assertEqual(carriers(history), ["Swift"]);
});

typeTest("the result's type follows the kind asked for", () => {
  for (const refund of ofKind(history, "refunded")) {
    const reason: string = refund.reason;
    // @ts-expect-error
    refund.carrier;
  }
});

typeTest("a kind that does not exist is refused", () => {
  // @ts-expect-error
  ofKind(history, "payed");
});
