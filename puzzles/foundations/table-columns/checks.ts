import { assertEqual, runTest, typeTest } from "covary/checks";
import { table, tideTable, type Tide } from "./puzzle";

const tides: Tide[] = [
  { time: "04:12", metres: 5.3, kind: "high" },
  { time: "10:31", metres: 0.8, kind: "low" },
];

interface Mooring {
  berth: number;
  boat: string;
  paid: boolean;
}

const moorings: Mooring[] = [{ berth: 7, boat: "Puffin", paid: false }];

runTest("the tide table gives the heights", () => {
  const notice: readonly string[] = tideTable(tides);
  assertEqual(notice, [
    "Time    Tide    Height",
    "04:12   high    5.3",
    "10:31   low     0.8",
  ]);
});

runTest("other rows make tables too, from any of their fields", () => {
  const lines = table(moorings, [
    { heading: "Boat", field: "boat" },
    { heading: "Berth", field: "berth" },
  ]);
  assertEqual(lines, ["Boat    Berth", "Puffin  7"]);

  // These rows have a field for each fish, whatever it is called.
  for (const fish of ["cod", "dab", "ling"]) {
    const landed = table([{ [fish]: 12 }], [{ heading: "Kg", field: fish }]);
    assertEqual(landed, ["Kg", "12"]);
  }
});

typeTest("a field that the rows lack is refused", () => {
  // @ts-expect-error
  table(tides, [{ heading: "Wind", field: "knots" }]);
});

typeTest("one table cannot borrow another's fields", () => {
  // @ts-expect-error
  table(moorings, [{ heading: "Time", field: "time" }]);
});

typeTest("a string that could be anything is not a field", () => {
  return (typedIn: string) => {
    // @ts-expect-error
    table(tides, [{ heading: "Your choice", field: typedIn }]);
  };
});
