import { assertEqual, runTest, typeTest } from "covary/checks";
import type { Equal, Expect } from "covary/checks";
import { bookingRules, complaints } from "./puzzle";
import type { Booking, Rules } from "./puzzle";

runTest("a good booking passes; a bad one hears every complaint", () => {
  const extras = ["dog", "car", "boat"];
  const good: Booking = { email: "jo@a.test", nights: 2, extras };
  const none: string[] = complaints(good, bookingRules);
  assertEqual(none, []);
  const tooMany = [...extras, "awning"];
  const bad: Booking = { email: "jo", nights: 1, extras: tooMany };
  assertEqual(complaints(bad, bookingRules), [
    "email: needs an @",
    "nights: two at least",
    "extras: three at most",
  ]);
});

interface Review {
  stars: number;
  comment: string;
}

const anything = () => undefined;
const notBlank = (text: string) => (text.trim() ? undefined : "is blank");

runTest("on any form, each rule is given its own field's type", () => {
  const rules: Rules<Review> = {
    stars: (value) => {
      type _ = Expect<Equal<typeof value, number>>;
      return value > 5 ? "five at most" : undefined;
    },
    comment: notBlank,
  };
  const review: Review = { stars: 6, comment: "Dry pitches" };
  assertEqual(complaints(review, rules), ["stars: five at most"]);
});

typeTest("a rule for text cannot be put on a number", () => {
  const forText: Rules<Review>["comment"] = notBlank;
  // @ts-expect-error
  const rules: Rules<Review> = { stars: notBlank, comment: notBlank };
});

typeTest("no field goes without a rule", () => {
  // @ts-expect-error
  const rules: Rules<Review> = { stars: anything };
});

typeTest("there are no rules for fields that the form lacks", () => {
  const rules: Rules<Review> = {
    stars: anything,
    comment: anything,
    // @ts-expect-error
    photo: anything,
  };
});

typeTest("any form can be checked by its own rules", () => {
  function passes<Form extends object>(form: Form, rules: Rules<Form>) {
    return complaints(form, rules).length === 0;
  }
});

typeTest("a form cannot be checked by another form's rules", () => {
  const review: Review = { stars: 4, comment: "Dry pitches" };
  // @ts-expect-error
  complaints(review, bookingRules);
});
