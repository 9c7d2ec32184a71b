import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Screen } from "./library";
import { Controller } from "./puzzle";

const welcome: Screen = { title: "Welcome" };
const tickets: Screen = { title: "Choose a ticket" };
const payment: Screen = { title: "Insert your card" };

runTest("the current screen has a title to show", () => {
  const machine = new Controller(welcome);
  machine.open(tickets);
  const title: string = machine.current.title;
  assertEqual(title, "Choose a ticket");
});

runTest("`back` goes back one screen at a time", () => {
  const machine = new Controller(welcome);
  machine.open(tickets);
  machine.open(payment);
  machine.back();
  assertEqual(machine.current, tickets);
  machine.back();
  assertEqual(machine.current, welcome);
});

runTest("`back` on the first screen stays there", () => {
  const machine = new Controller(welcome);
  machine.back();
  assertEqual(machine.current, welcome);
});

typeTest("a machine that shows screens opens nothing else", () => {
  const machine = new Controller(welcome);
  // @ts-expect-error
  machine.open(42);
  // @ts-expect-error
  machine.open({ pence: 280 });
});
