import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { transmit } from "./library";
import { bill, type OnWire } from "./puzzle";

runTest("the bill has a line for each reading", () => {
  const meter = 20000123456789014417n;
  const march = new Date("2024-03-01");
  const april = new Date("2024-04-01");
  const lines: string[] = bill([
    { meter, takenAt: march, units: 212.5, estimated: false },
    { meter, takenAt: april, units: 180, estimated: true },
  ]);
  assertEqual(lines, [
    "Meter ending 4417, 2024-03-01: 212.5 kWh",
    "Meter ending 4417, 2024-04-01: 180.0 kWh (estimated)",
  ]);
});

typeTest("a date arrives as a number", () => {
  type _ = Expect<Equal<OnWire<Date>, number>>;
});

typeTest("a bigint arrives as a string", () => {
  const digits: OnWire<bigint> = "4417";
  const otherDigits: OnWire<bigint>[] = ["0", "-12", "20000123456789014417"];
  return (meter: OnWire<bigint>, knownMeter: OnWire<4417n>) => {
    const texts: string[] = [meter, knownMeter];
  };
});

typeTest("everything else arrives as exactly what it was", () => {
  type _number = Expect<Equal<OnWire<number>, number>>;
  type _boolean = Expect<Equal<OnWire<boolean>, boolean>>;
  type _list = Expect<Equal<OnWire<string[]>, string[]>>;
  type _choice = Expect<Equal<OnWire<"day" | "night">, "day" | "night">>;
  type _volts = Expect<Equal<OnWire<110 | 230>, 110 | 230>>;
});

runTest("a report of a power cut travels by the same rules", () => {
  interface PowerCut {
    streets: string[];
    began: Date;
    ended: Date | null;
    repair: Date | "not booked";
  }
  const cut: PowerCut = {
    streets: ["Mill Lane"],
    began: new Date(5000),
    ended: null,
    repair: "not booked",
  };
  const report = transmit(cut);
  type _ended = Expect<Equal<typeof report.ended, number | null>>;
  type _repair = Expect<Equal<typeof report.repair, number | "not booked">>;
  assertEqual(report.began + 1000, 6000);
  assertEqual(report.streets.join(), "Mill Lane");
});
