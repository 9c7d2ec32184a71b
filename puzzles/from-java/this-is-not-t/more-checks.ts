import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { Builder, LetterLabel, ParcelLabel } from "./puzzle";

runTest("a chain works on one builder from start to finish", () => {
  class AirmailLabel extends LetterLabel {
    zone = 2;
  }
  const parcel = new ParcelLabel();
  assert(parcel.weighing(3) === parcel, "`weighing` returned another label.");
  assert(parcel.to("Bath") === parcel, "`to` returned another parcel label.");
  for (const letter of [new LetterLabel(), new AirmailLabel()]) {
    assert(letter.to("Oslo") === letter, "`to` returned another letter label.");
    assert(letter.firstClass() === letter, "`firstClass` returned another label.");
  }
});

typeTest("a chain carries on with its own kind of label, in any order", () => {
  const parcel: ParcelLabel = new ParcelLabel().weighing(8).to("Bath").to("Avon").weighing(1).to("UK");
  const letter: LetterLabel = new LetterLabel().firstClass().to("Ely").to("Cambs").firstClass().to("UK");
  const texts: string[] = [parcel.build(), letter.build()];
});

typeTest("a parcel never goes first class, and a letter is never weighed", () => {
  // @ts-expect-error
  new ParcelLabel().to("Hull").firstClass();
  // @ts-expect-error
  new ParcelLabel().weighing(3).firstClass();
  // @ts-expect-error
  new LetterLabel().firstClass().weighing(3);
  // @ts-expect-error
  const parcel: ParcelLabel = new LetterLabel().to("Ely");
});

runTest("`to` lives in the base class", () => {
  for (const label of [new ParcelLabel(), new LetterLabel()]) {
    assert(Builder.prototype.isPrototypeOf(label), `${label.constructor.name} does not extend Builder.`);
  }
  assert("to" in Reflect.construct(Builder, []), "`Builder` has no `to` to pass on.");
});

runTest("no kind of label needs a `to` of its own", () => {
  const inherited = String(Reflect.construct(Builder, []).to);
  for (const label of [new ParcelLabel(), new LetterLabel()]) {
    assert(String(label.to) === inherited, `${label.constructor.name} has its own \`to\`, which a new label would lack.`);
  }
});

typeTest("every label takes an address, whatever its kind", () => {
  return (label: InstanceType<typeof Builder>) => {
    label.to("Leeds");
    const text: string = label.build();
    // @ts-expect-error: it need not be a parcel
    const parcel: ParcelLabel = label.to("Leeds");
  };
});

propertyTest(
  "each label prints its own lines, in the order that they were given",
  { first: some.text(), second: some.text(), kilos: some.integer(0, 100_000).map((n) => n / 4) },
  ({ first, second, kilos }) => {
    const parcel = new ParcelLabel().weighing(kilos).to(first).to(second);
    const letter = new LetterLabel().to(second).firstClass().to(first);
    assertEqual(parcel.build(), `${kilos} kg / To: ${first} / To: ${second}`, "parcel.build()");
    assertEqual(letter.build(), `To: ${second} / First class / To: ${first}`, "letter.build()");
  },
);

runTest("a label can be printed at any point, and carried on with", () => {
  const letter = new LetterLabel();
  assertEqual(letter.build(), "", "letter.build()");
  assertEqual(letter.firstClass().build(), "First class", "letter.build()");
  assertEqual(letter.to("Rye").build(), "First class / To: Rye", "letter.build()");
});

runTest("a long chain loses no lines", () => {
  const [parcel, letter] = [new ParcelLabel(), new LetterLabel()];
  for (let round = 0; round < 1500; round++) {
    parcel.to("Hull").weighing(3);
    letter.to("Ely").firstClass();
  }
  const lines = [parcel, letter].map((label) => label.build().split(" / ").length);
  assertEqual(lines, [3000, 3000], "lines");
});

typeTest("an address is text, and a weight is a number", () => {
  // @ts-expect-error
  new ParcelLabel().to(10);
  // @ts-expect-error
  new LetterLabel().to(undefined);
  // @ts-expect-error
  new ParcelLabel().weighing("heavy");
  // @ts-expect-error
  new ParcelLabel().weighing(undefined);
});

runTest("a new kind of label can still add lines of its own", () => {
  class GlassLabel extends ParcelLabel {
    fragile() {
      this.lines.push("Fragile");
      return this;
    }
  }
  assertEqual(new GlassLabel().fragile().to("Hull").build(), "Fragile / To: Hull", "build()");
});

typeTest("a label's lines are still hidden from outside, and cannot be swapped", () => {
  // @ts-expect-error
  new ParcelLabel().lines.push("Free of charge");
  class BlankLabel extends LetterLabel {
    wipe() {
      // @ts-expect-error
      this.lines = [];
    }
  }
});

typeTest("`Builder` itself is still abstract", () => {
  // @ts-expect-error
  const concrete: new (...args: never) => unknown = Builder;
});
