import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { LetterLabel, ParcelLabel } from "./puzzle";

runTest("a parcel takes its address and weight in either order", () => {
  const one: ParcelLabel = new ParcelLabel().to("Hull").weighing(3);
  const two: ParcelLabel = new ParcelLabel().weighing(8).to("Bath");
  assertEqual(one.build(), "To: Hull / 3 kg");
  assertEqual(two.build(), "8 kg / To: Bath");
});

runTest("an addressed letter can go first class", () => {
  const label: LetterLabel = new LetterLabel().to("Ely").firstClass();
  const text: string = label.build();
  assertEqual(text, "To: Ely / First class");
});

typeTest("an addressed letter cannot be weighed", () => {
  // @ts-expect-error
  new LetterLabel().to("Ely").weighing(3);
});

typeTest("an addressed parcel cannot go first class", () => {
  // @ts-expect-error
  new ParcelLabel().to("Hull").firstClass();
});

runTest("a chain works on one builder from start to finish", () => {
  class AirmailLabel extends LetterLabel {
    zone = 2;
  }
  const parcel = new ParcelLabel();
  const letter = new AirmailLabel();
  assert(parcel.to("Hull") === parcel, "`to` returned another parcel label.");
  assert(letter.to("Oslo") === letter, "`to` returned another letter label.");
  assert(parcel.weighing(3) === parcel, "`weighing` returned another label.");
  assert(letter.firstClass() === letter, "`firstClass` returned another label.");
  assertEqual(letter.build(), "To: Oslo / First class");
});
