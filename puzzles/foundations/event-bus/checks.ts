import { assertEqual, runTest, typeTest } from "covary/checks";
import { Bus, wireDisplay, type LiftEvents } from "./puzzle";

interface KilnEvents {
  heated: [celsius: number, zone: "top" | "bottom"];
  failed: [reason: string | Error];
  cooled: [];
}

runTest("the display follows the lift", () => {
  const shown: string[] = [];
  const lift = wireDisplay((text) => shown.push(text));
  lift.emit("arrived", 0);
  lift.emit("overloaded", 655, 630);
  lift.emit("announced", "Going up");
  lift.emit("closed");
  lift.emit("arrived", 4);
  assertEqual(shown, ["G", "25 kg over", "GOING UP", "", "4"]);
});

typeTest("an unlisted event can be neither sent nor heard", () => {
  const lift = new Bus<LiftEvents>();
  // @ts-expect-error
  lift.emit("plummeted");
  // @ts-expect-error
  lift.on("plummeted", () => {});
});

typeTest("an event is sent with exactly its own arguments", () => {
  const lift = new Bus<LiftEvents>();
  // @ts-expect-error
  lift.emit("arrived", "Going up");
  // @ts-expect-error
  lift.emit("overloaded", 655);
  // @ts-expect-error
  lift.emit("closed", 3);
});

typeTest("a listener may accept more than is sent, but not less", () => {
  const kiln = new Bus<KilnEvents>();
  kiln.on("failed", (reason: unknown) => {});
  kiln.on("heated", (celsius: number) => {});
  // @ts-expect-error
  kiln.on("failed", (reason: Error) => {});
  // @ts-expect-error
  kiln.on("cooled", (celsius: number) => {});
});

runTest("a kiln's listeners are called in order", () => {
  const kiln = new Bus<KilnEvents>();
  const log: string[] = [];
  kiln.emit("cooled");
  kiln.on("heated", (celsius) => log.push(celsius.toFixed(1)));
  kiln.on("heated", (_, zone) => log.push(zone.toUpperCase()));
  kiln.emit("heated", 600, "top");
  kiln.emit("heated", 900, "bottom");
  assertEqual(log, ["600.0", "TOP", "900.0", "BOTTOM"]);
});

runTest("any listener can stop, and the others carry on", () => {
  const all = [0, 1, 2];
  for (const leaver of all) {
    const kiln = new Bus<KilnEvents>();
    const heard: number[] = [];
    const stops = all.map((n) => kiln.on("cooled", () => heard.push(n)));
    stops[leaver]();
    kiln.emit("cooled");
    assertEqual(heard, all.filter((n) => n !== leaver));
  }
});

runTest("two buses do not hear each other", () => {
  const first = new Bus<KilnEvents>();
  let heard = 0;
  first.on("cooled", () => heard++);
  new Bus<KilnEvents>().emit("cooled");
  assertEqual(heard, 0);
});

typeTest("a bus can only be made from lists of arguments", () => {
  // @ts-expect-error
  new Bus<{ heated: number }>();
});
