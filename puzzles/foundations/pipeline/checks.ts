import { assertEqual, runTest, typeTest } from "covary/checks";
import { pipe } from "./library";
import { rainfall, report, tidy } from "./puzzle";

interface Parcel {
  readonly grams: number;
}

const length = (text: string) => text.length;
const stars = (count: number) => "*".repeat(count);
const pack = (grams: number): Parcel => ({ grams });
const weigh = (parcel: Parcel) => parcel.grams + 1;

runTest("a line of the log becomes the day's rain", () => {
  assertEqual(tidy(" 0;2 # drizzle").split(";"), ["0", "2"]);
  const millimetres: number = rainfall("1;2");
  assertEqual(millimetres, 3);
  const text: string = report(" 0.5;3;1 # showers");
  assertEqual(text, "4.5 mm");
});

runTest("the first step sets the input, and the last the output", () => {
  const parcel: Parcel = pipe(length, pack)("four");
  assertEqual(parcel, { grams: 4 });
  const alone: number = pipe(length)("four");
  assertEqual(alone, 4);
});

typeTest("nothing else goes in or comes out", () => {
  const wrap = pipe(length, pack);
  // @ts-expect-error
  wrap(4);
  // @ts-expect-error
  const grams: number = wrap("four");
});

typeTest("a bad joint is refused where the pipeline is made", () => {
  // @ts-expect-error
  pipe(length, weigh, stars, length);
  // @ts-expect-error
  pipe(length, pack, stars, length);
  // @ts-expect-error
  pipe(length, pack, weigh, length);
});

typeTest("a step may accept more than it is handed, but not less", () => {
  const find = (text: string) => (text === "" ? undefined : text.length);
  const orZero = (count: number | undefined) => count ?? 0;
  const first: string = pipe(length, orZero, stars)("four");
  const second: string = pipe(find, orZero, stars)("four");
  // @ts-expect-error
  pipe(find, stars);
  // @ts-expect-error
  pipe(stars, find, stars);
  const post = (parcel: Parcel & { address: string }) => parcel.address;
  // @ts-expect-error
  pipe(pack, post);
});

typeTest("every step is a function that needs only one argument", () => {
  const add = (a: number, b: number) => a + b;
  // @ts-expect-error
  pipe("length");
  // @ts-expect-error
  pipe(add, stars);
  // @ts-expect-error
  pipe(length, add);
});

runTest("twenty-five steps are checked as closely as two", () => {
  const four = [pack, weigh, stars, length] as const;
  const twelve = [...four, ...four, ...four] as const;
  const parcel: Parcel = pipe(...twelve, ...twelve, pack)(0);
  assertEqual(parcel, { grams: 6 });
  // @ts-expect-error
  pipe(...twelve, ...twelve, weigh);
});
