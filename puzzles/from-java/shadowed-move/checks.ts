import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import type { Move, MoveStack } from "./library";
import { UndoStack } from "./puzzle";

typeTest("the board can use the shared stack as a `MoveStack`", () => {
  const history: MoveStack = UndoStack.shared();
});

typeTest("`pop` gives a chess move, if there is one", () => {
  const last = UndoStack.shared().pop();
  type _ = Expect<Equal<typeof last, Move | undefined>>;
});

typeTest("only whole moves can be pushed", () => {
  // @ts-expect-error
  UndoStack.shared().push("Nf3");
  // @ts-expect-error
  UndoStack.shared().push({ piece: "knight", to: "f3" });
  // @ts-expect-error
  UndoStack.shared().push({ piece: "dragon", from: "g1", to: "f3" });
});

typeTest("nobody outside the class can make a second stack", () => {
  // @ts-expect-error
  new UndoStack();
  // @ts-expect-error
  const withArguments: new (...args: never) => unknown = UndoStack;
});

runTest("`shared` gives the same stack every time", () => {
  assert(UndoStack.shared() === UndoStack.shared(), "There are two stacks.");
});

runTest("moves are taken back latest first", () => {
  const opening: Move = { piece: "pawn", from: "e2", to: "e4" };
  const reply: Move = { piece: "knight", from: "g8", to: "f6" };
  const history = UndoStack.shared();
  history.push(opening);
  history.push(reply);
  assertEqual(history.pop(), reply);
  assertEqual(history.pop(), opening);
  assertEqual(history.pop(), undefined);
});

runTest("a very long game can be taken back to the start", () => {
  const pieces = ["king", "queen", "rook", "bishop", "knight", "pawn"] as const;
  const game: Move[] = [];
  while (game.length < 1200) {
    for (const piece of pieces) game.push({ piece, from: "d4", to: "d5" });
  }
  for (const move of game) UndoStack.shared().push(move);
  for (const move of game.toReversed()) assertEqual(UndoStack.shared().pop(), move);
});
