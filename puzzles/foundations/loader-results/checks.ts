import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { loadAll, type Forecast } from "./library";
import { harbourBoard, type Loaded } from "./puzzle";

interface Ferry {
  bound: string;
  minutesLate: number;
}

runTest("the board shows the tide", async () => {
  const lines: string[] = await harbourBoard();
  assertEqual(lines, [
    "TODAY IN THE HARBOUR",
    "Wind south-west, force 4",
    "High water 14:20, 5.0 m",
    "The slipway is closed",
  ]);
});

typeTest("a new loader gives what it promised", () => {
  type _one = Expect<Equal<Loaded<() => Promise<Ferry>>, Ferry>>;
  type Sailings = Ferry[] | null;
  type _many = Expect<Equal<Loaded<() => Promise<Sailings>>, Sailings>>;
});

typeTest("a loader that answers at once gives its answer", () => {
  type _ = Expect<Equal<Loaded<() => Ferry>, Ferry>>;
});

typeTest("a loader that may do either never leaves you a promise", () => {
  type Cached = () => Ferry | Promise<Ferry>;
  type _cached = Expect<Equal<Loaded<Cached>, Ferry>>;
  type NoneOnSundays = () => null | Promise<Ferry>;
  type _sundays = Expect<Equal<Loaded<NoneOnSundays>, Ferry | null>>;
});

typeTest("a result that resembles an old one keeps its own type", () => {
  type Gate = "open" | "shut";
  type _gate = Expect<Equal<Loaded<() => Gate>, Gate>>;
  type _gates = Expect<Equal<Loaded<() => Promise<Gate[]>>, Gate[]>>;
  type Gale = Forecast & { gusts: number };
  type _gale = Expect<Equal<Loaded<() => Promise<Gale>>, Gale>>;
});

typeTest("a loader may deliver what nobody has thought of yet", () => {
  function unload<Cargo>() {
    type Crate = { holds: Cargo };
    type Cached = () => Crate | Promise<Crate>;
    type _now = Expect<Equal<Loaded<() => Crate>, Crate>>;
    type _later = Expect<Equal<Loaded<() => Promise<Crate>>, Crate>>;
    type _cached = Expect<Equal<Loaded<Cached>, Crate>>;
  }
});

runTest("another board keeps each result's type", async () => {
  const board = await loadAll({
    ferry: async (): Promise<Ferry> => ({ bound: "Skye", minutesLate: 5 }),
    freeBerths: () => [3, 8],
  });
  assertEqual(board.ferry.minutesLate + 1, 6);
  assertEqual(board.freeBerths.join(" and "), "3 and 8");
  // @ts-expect-error
  board.ferry.metres;
});
