import { assertEqual, runTest, typeTest } from "covary/checks";
import { Cycle, timetable } from "./puzzle";

runTest("the light goes all the way round", () => {
  const lines: readonly string[] = timetable(5);
  assertEqual(lines, [
    "red for 30s",
    "ready for 2s",
    "green for 25s",
    "amber for 3s",
    "red for 30s",
  ]);
});

runTest("a crossing knows its own two states", () => {
  const crossing = new Cycle(["wait", "walk"]);
  crossing.skipTo("walk");
  const showing: "wait" | "walk" = crossing.current;
  assertEqual(showing, "walk");
});

typeTest("a light cannot skip to a state that it does not have", () => {
  const light = new Cycle(["red", "green"]);
  // @ts-expect-error
  light.skipTo("gren");
  // @ts-expect-error
  light.skipTo("amber");
});

runTest("a speed sign knows its own numbers", () => {
  const sign = new Cycle([70, 60, 50]);
  sign.advance();
  const limit: 50 | 60 | 70 = sign.current;
  assertEqual(limit, 60);
});

typeTest("a speed sign cannot skip to 90", () => {
  const sign = new Cycle([70, 60, 50]);
  // @ts-expect-error
  sign.skipTo(90);
});

runTest("states that are only known at run time still cycle", () => {
  const board = new Cycle("Fog,Slow down".split(","));
  board.advance();
  const message: string = board.current;
  assertEqual(message, "Slow down");
});

runTest("a sign can have any numbers, and skip to each of them", () => {
  const limits: number[] = [40, 30, 20];
  const roadworks = new Cycle(limits);
  for (const limit of [20, 30, 30, 40]) {
    roadworks.skipTo(limit);
    assertEqual(roadworks.current, limit);
  }
});
