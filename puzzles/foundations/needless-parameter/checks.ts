import { assertEqual, runTest, typeTest } from "covary/checks";
import { load, loadWith, save, turnUp } from "./puzzle";

runTest("anything can be saved, and comes back as it was", () => {
  const alarms: unknown[] = [{ hour: 7 }, false, null];
  save("muted", true);
  for (const alarm of alarms) {
    save("alarm", alarm);
    assertEqual(load("alarm"), alarm);
  }
  assertEqual(load("muted"), true);
});

typeTest("nobody gets a type just by asking for it", () => {
  // @ts-expect-error
  const volume: number = load("volume");
  // @ts-expect-error
  load<number>("volume");
});

runTest("a reader's result keeps its type", () => {
  save("station", "Jazz");
  const label = loadWith("station", (raw) => ({ text: String(raw) }));
  const text: string = label.text;
  assertEqual(text, "Jazz");
});

typeTest("storing a value takes no type argument", () => {
  // @ts-expect-error
  save<number>("volume", 3);
  // @ts-expect-error
  save<string, number>("volume", 3);
});

runTest("the volume goes up one step at a time", () => {
  save("volume", 0);
  for (let step = 1; step <= 11; step++) {
    const volume: number = turnUp();
    assertEqual(volume, step);
  }
});

runTest("a volume that is not a number counts as the usual one", () => {
  const oddities = ["loud", "11", true, null, undefined, { level: 2 }];
  for (const stored of oddities) {
    save("volume", stored);
    assertEqual(turnUp(), 6);
    assertEqual(load("volume"), 6);
  }
});
