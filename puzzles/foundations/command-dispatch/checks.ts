import { assertEqual, runTest, typeTest } from "covary/checks";
import { dispatcher, openCloakroom, thereAndBack } from "./puzzle";
import type { Cloakroom, Command, Handlers } from "./puzzle";

runTest("what is left can be collected", () => {
  const item: string | undefined = thereAndBack("umbrella");
  assertEqual(item, "umbrella");
});

typeTest("each kind of command has its own reply", () => {
  const send = openCloakroom();
  const ticket: number = send({ kind: "leave", input: "scarf" });
  const item: string | undefined = send({ kind: "collect", input: 1 });
  // @ts-expect-error
  const certain: string = send({ kind: "collect", input: 1 });
});

typeTest("a command needs a known kind, and that kind's input", () => {
  const send = openCloakroom();
  // @ts-expect-error
  send({ kind: "auction", input: 1 });
  // @ts-expect-error
  send({ kind: "collect", input: "scarf" });
  // @ts-expect-error
  const saved: Command<Cloakroom> = { kind: "leave", input: 1 };
});

runTest("a queue of mixed commands can be replayed", () => {
  const send = openCloakroom();
  const queue: Command<Cloakroom>[] = [
    { kind: "leave", input: "scarf" },
    { kind: "leave", input: "helmet" },
    { kind: "collect", input: 2 },
    { kind: "collect", input: 2 },
  ];
  type Reply = number | string | undefined;
  const replies: Reply[] = queue.map((next) => send(next));
  assertEqual(replies, [1, 2, "helmet", undefined]);
});

interface Plotter {
  move: { input: { x: number; y: number }; reply: number };
  pen: { input: "up" | "down"; reply: boolean };
  label: { input: string; reply: string[] };
}

runTest("the same dispatcher drives a plotter", () => {
  const handlers: Handlers<Plotter> = {
    move: ({ x, y }) => Math.hypot(x, y),
    pen: (position) => position === "down",
    label: (text) => [...text],
  };
  const send = dispatcher(handlers);
  const distance: number = send({ kind: "move", input: { x: 3, y: 4 } });
  const drawing: boolean = send({ kind: "pen", input: "down" });
  const letters: string[] = send({ kind: "label", input: "N1" });
  assertEqual([distance, drawing, letters], [5, true, ["N", "1"]]);
});

typeTest("an uncertain kind is not sent with one kind's input", () => {
  const send = openCloakroom();
  return (handlers: Handlers<Plotter>, first: boolean) => {
    // @ts-expect-error
    send({ kind: first ? "leave" : "collect", input: "scarf" });
    const draw = dispatcher(handlers);
    // @ts-expect-error
    draw({ kind: first ? "move" : "label", input: "N1" });
  };
});

typeTest("every command has a handler that gives its reply", () => {
  // @ts-expect-error
  const idle: Handlers<Cloakroom> = { leave: () => 1 };
  const wordy = { leave: () => "one", collect: () => "hat" };
  // @ts-expect-error
  const muddled: Handlers<Cloakroom> = wordy;
});
