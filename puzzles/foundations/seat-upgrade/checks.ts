import { assertEqual, runTest, typeTest } from "covary/checks";
import type {
  DiningSeat,
  FirstClassSeat,
  PoweredSeat,
  Seat,
} from "./library";
import { offerText, Upgrade } from "./puzzle";

const plain: Seat = { place: "D40" };
const powered: PoweredSeat = { place: "C12", sockets: 1 };
const dining: DiningSeat = { place: "B7", menu: "soup" };
const first: FirstClassSeat = { place: "A3", sockets: 2, menu: "kippers" };

runTest("the offer mentions the menu", () => {
  assertEqual(offerText(powered, first), [
    "You are in C12 (sockets: 1).",
    "Move to A3 for kippers?",
  ]);
});

runTest("a passenger has sockets before and after accepting", () => {
  const upgrade = new Upgrade(powered, first);
  const before: PoweredSeat = upgrade.seat();
  upgrade.accept();
  const after: PoweredSeat = upgrade.seat();
  assertEqual([before, after], [powered, first]);
});

typeTest("nobody can count on a meal that was only offered", () => {
  // @ts-expect-error
  new Upgrade(powered, first).seat().menu;
});

typeTest("an offer may add something, or be more of the same", () => {
  new Upgrade(plain, dining);
  new Upgrade(powered, powered);
});

typeTest("an offer may not take anything away, even in exchange", () => {
  // @ts-expect-error
  new Upgrade(first, powered);
  // @ts-expect-error
  new Upgrade(powered, plain);
  // @ts-expect-error
  new Upgrade(powered, dining);
});

typeTest("the same rule holds on the night train", () => {
  const bunk = { place: "L2", pillows: 1 };
  const cabin = { place: "M1", pillows: 2, shower: true };
  const shower: boolean = new Upgrade(bunk, cabin).offered.shower;
  // @ts-expect-error
  new Upgrade(bunk, first);
  const bench = { place: "N9", pillows: "none" };
  // @ts-expect-error
  new Upgrade(bunk, bench);
});

typeTest("only seats can be upgraded", () => {
  // @ts-expect-error
  new Upgrade("tea", "coffee");
});
