import { assert, assertEqual, runTest, typeTest } from "covary/checks";
import { Choice, choiceOf, Tickbox } from "./puzzle";

type Meal = "fish" | "risotto";

runTest("a blank tickbox is a new one, unticked", () => {
  const parking = new Tickbox();
  parking.checked = true;
  const next: Tickbox = parking.blank();
  assert(next instanceof Tickbox);
  assertEqual([parking.checked, next.checked], [true, false]);
});

runTest("a blank choice has the same options and nothing picked", () => {
  const meal = choiceOf<Meal>(["fish", "risotto"]);
  meal.picked = "fish";
  const next: Choice<Meal> = meal.blank();
  assert(next instanceof Choice);
  assertEqual(next.options, ["fish", "risotto"]);
  assertEqual([meal.picked, next.picked], ["fish", undefined]);
});

runTest("each choice keeps its own options, blank after blank", () => {
  const table = choiceOf([1, 2, 3]);
  const coach = choiceOf([{ leaves: "23:30" }]);
  const tables: readonly number[] = table.blank().blank().options;
  assertEqual(tables, [1, 2, 3]);
  assertEqual(coach.blank().blank().options[0].leaves, "23:30");
});

runTest("every guest gets a separate blank", () => {
  const meal = choiceOf<Meal>(["fish", "risotto"]);
  const [first, second] = [meal.blank(), meal.blank()];
  first.picked = "risotto";
  assertEqual(second.picked, undefined);
  const parking = new Tickbox();
  parking.blank().checked = true;
  assertEqual(parking.blank().checked, false);
});

typeTest("a blank takes the answers that its original would", () => {
  choiceOf([1, 2, 3]).blank().picked = 2;
  choiceOf([{ leaves: "23:30" }]).blank().picked = { leaves: "23:30" };
});

typeTest("a blank takes only the answers that its original would", () => {
  // @ts-expect-error
  choiceOf<Meal>(["fish"]).blank().picked = "pudding";
  // @ts-expect-error
  choiceOf<Meal>(["fish"]).blank().checked = true;
  // @ts-expect-error
  new Tickbox().blank().picked = "fish";
});
