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

runTest("a machine can start anywhere, and go back a long way", () => {
  const screens: Screen[] = [1, 2, 3, 4, 5].map((n) => ({ title: `Zone ${n}` }));
  const machine = new Controller(tickets);
  for (const screen of screens) machine.open(screen);
  for (const screen of screens.toReversed()) {
    assertEqual(machine.current, screen);
    machine.back();
  }
  assertEqual(machine.current, tickets);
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
  machine.open("Welcome");
  // @ts-expect-error
  machine.open({ pence: 280 });
  // Whatever `open` does accept has to be a screen.
  type Accepted = Parameters<typeof machine.open>[0];
  return (accepted: Accepted): Screen => accepted;
});
