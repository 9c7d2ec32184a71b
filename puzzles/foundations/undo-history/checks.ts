import { assertEqual, runTest, typeTest } from "covary/checks";
import { restored, UndoHistory } from "./puzzle";

runTest("the letter is polite again", () => {
  assertEqual(restored, "Dear Sir,");
});

runTest("a drawing's history gives back drawings", () => {
  const drawing = new UndoHistory({ circles: 0 });
  drawing.save({ circles: 1 });
  drawing.save({ circles: 2 });
  const circles: number = drawing.undo().circles;
  assertEqual(circles, 1);
});

runTest("undo stops at the first state", () => {
  const zoom = new UndoHistory(100);
  zoom.save(150);
  zoom.undo();
  assertEqual(zoom.undo(), 100);
});

typeTest("nobody can save a number in an `UndoHistory<string>`", () => {
  // @ts-expect-error
  new UndoHistory<string>("Dear Sir").save(42);
});
