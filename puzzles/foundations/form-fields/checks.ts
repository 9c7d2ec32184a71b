import { assertEqual, runTest, typeTest } from "covary/checks";
import { Form, price, stayLonger, type Booking } from "./puzzle";

const weekend: Booking = { pitch: "tent", nights: 2, dog: false };

runTest("the price follows the form", () => {
  const form = new Form(weekend);
  const quoted: number = price(form);
  assertEqual(quoted, 28);
  stayLonger(form);
  form.set("pitch", "caravan");
  form.set("dog", true);
  assertEqual(price(form), 75);
  assertEqual(weekend.nights, 2);
});

typeTest("each field is read as its own type", () => {
  const form = new Form(weekend);
  const pitch: "tent" | "caravan" = form.get("pitch");
  const nights: number = form.get("nights");
  // @ts-expect-error
  const dog: number = form.get("dog");
});

typeTest("a field takes only its own type, not even a neighbour's", () => {
  const form = new Form(weekend);
  // @ts-expect-error
  form.set("nights", "3");
  // @ts-expect-error
  form.set("nights", true);
  // @ts-expect-error
  form.set("pitch", "yurt");
});

typeTest("a field that is not on the form is refused", () => {
  const form = new Form(weekend);
  // @ts-expect-error
  form.get("cat");
  // @ts-expect-error
  form.set("cat", true);
});

runTest("a different form has different fields", () => {
  const review = new Form({ stars: 3, liked: ["view"] });
  review.set("liked", [...review.get("liked"), "showers"]);
  assertEqual(review.get("liked").join(" and "), "view and showers");
  assertEqual(review.get("stars").toFixed(1), "3.0");
  // @ts-expect-error
  review.set("stars", ["five"]);
});

runTest("a field can be called anything", () => {
  for (const question of ["town", "car", "arrival"]) {
    const survey = new Form({ [question]: "" });
    survey.set(question, "not sure");
    assertEqual(survey.get(question).toUpperCase(), "NOT SURE");
  }
});
