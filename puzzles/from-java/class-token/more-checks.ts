import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { Choice, choiceOf, Field, Tickbox } from "./puzzle";

runTest("each choice keeps its own options", () => {
  const table = choiceOf([1, 2, 3]);
  const coach = choiceOf([{ leaves: "23:30" }]);
  const tables: readonly number[] = table.blank().options;
  assertEqual(tables, [1, 2, 3], "table.blank().options");
  const leaves: string = coach.blank().options[0].leaves;
  assertEqual(leaves, "23:30", "coach.blank().options[0].leaves");
});

runTest("every guest gets a choice of their own", () => {
  const wine = choiceOf(["red", "white"]);
  const [first, second] = [wine.blank(), wine.blank()];
  first.picked = "white";
  assertEqual(second.picked, undefined, "second.picked");
  assertEqual(wine.picked, undefined, "wine.picked");
  assertEqual(first.picked, "white", "first.picked");
});

runTest("every guest gets a tickbox of their own", () => {
  const parking = new Tickbox();
  const [first, second] = [parking.blank(), parking.blank()];
  first.checked = true;
  assertEqual(second.checked, false, "second.checked");
  assertEqual(parking.checked, false, "parking.checked");
  assertEqual(first.blank().checked, false, "first.blank().checked");
  assertEqual(first.checked, true, "first.checked");
});

propertyTest(
  "a blank has the same menu, whatever is on it, with nothing picked",
  { menu: some.list(some.either(some.text(), some.integer()), { max: 120 }) },
  ({ menu }) => {
    const choice = choiceOf([...menu]);
    assertEqual(choice.picked, undefined, "choiceOf(menu).picked");
    choice.picked = menu.at(-1);
    const next = choice.blank();
    assertEqual(next.options, menu, "next.options");
    assertEqual(next.picked, undefined, "next.picked");
    assertEqual(choice.options, menu, "choice.options");
    assertEqual(choice.picked, menu.at(-1), "choice.picked");
  },
);

runTest("a blank starts afresh, and carries over nothing else that was put on the original", () => {
  const parking = Object.assign(new Tickbox(), { remark: "a van" });
  const meal = Object.assign(choiceOf(["soup", "pie"]), { remark: "no nuts" });
  assertEqual(Reflect.get(parking.blank(), "remark"), undefined, "parking.blank().remark");
  assertEqual(Reflect.get(meal.blank(), "remark"), undefined, "meal.blank().remark");
});

runTest("a field gives a blank of its own class", () => {
  assert(new Tickbox().blank() instanceof Tickbox, "The blank is no Tickbox.");
  assert(choiceOf([1]).blank() instanceof Choice, "The blank is no Choice.");
});

typeTest("a blank of any choice takes the answers that its original would", () => {
  choiceOf([1, 2, 3]).blank().picked = 2;
  choiceOf([{ leaves: "23:30" }]).blank().picked = { leaves: "00:15" };
  function again<T>(options: readonly T[], answer: T): Choice<T> {
    const next = choiceOf(options).blank().blank().blank();
    next.picked = answer;
    return next;
  }
});

typeTest("a blank of any choice takes no other answers", () => {
  const table = choiceOf([1, 2, 3]);
  // @ts-expect-error
  table.blank().picked = "by the window";
  // @ts-expect-error
  table.blank().blank().blank().blank().picked = true;
  // @ts-expect-error
  choiceOf<"red" | "white">(["red"]).blank().picked = "fish";
});

typeTest("a choice of meals offers only meals, and may have none picked", () => {
  // @ts-expect-error
  choiceOf<"soup" | "pie">(["soup", "taxi"]);
  const next = choiceOf<"soup" | "pie">(["soup", "pie"]).blank();
  const perhaps: "soup" | "pie" | undefined = next.picked;
  // @ts-expect-error
  const surely: "soup" | "pie" = next.picked;
});

typeTest("a tickbox is ticked, and a choice is picked", () => {
  const ticked: boolean = new Tickbox().blank().blank().checked;
  // @ts-expect-error
  new Tickbox().blank().picked = "fish";
  // @ts-expect-error
  choiceOf(["fish"]).blank().checked = true;
});

runTest("two choices from one menu are answered separately", () => {
  const menu = ["soup", "pie"];
  const [lunch, supper] = [choiceOf(menu), choiceOf(menu)];
  lunch.picked = "pie";
  assertEqual(supper.picked, undefined, "supper.picked");
});

runTest("there is always a blank for one more guest", () => {
  let [wine, parking] = [choiceOf(["red", "white"]), new Tickbox()];
  for (let guest = 2; guest <= 1500; guest++) {
    wine.picked = "red";
    parking.checked = true;
    const [nextWine, nextParking] = [wine.blank(), parking.blank()];
    assert(nextWine !== wine && !nextWine.picked, `Guest ${guest} has no blank choice.`);
    assert(nextParking !== parking && !nextParking.checked, `Guest ${guest} has no blank tickbox.`);
    [wine, parking] = [nextWine, nextParking];
  }
  assertEqual(wine.options, ["red", "white"], "wine.options");
});

runTest("both kinds still extend `Field`, and any field can be asked for a blank", () => {
  const form: unknown[] = [new Tickbox(), choiceOf(["red", "white"])];
  for (const field of form) {
    if (!(field instanceof Field)) throw new Error("One kind no longer extends `Field`.");
    const next: unknown = field.blank();
    assert(next instanceof Field, "Its blank is no `Field`.");
  }
});

typeTest("a choice can still be made from a read-only menu", () => {
  const menu = ["soup", "pie"] as const;
  const picked: "soup" | "pie" | undefined = choiceOf(menu).blank().picked;
});

typeTest("one guest cannot change the menu, or do without one", () => {
  const next = choiceOf(["soup", "pie"]).blank();
  // @ts-expect-error
  next.options = ["cake"];
  // @ts-expect-error
  next.options.push("cake");
  // @ts-expect-error
  choiceOf();
});

// harmless: `Self` of `Field` bounded to its uses on show
// The story lets an answer change the parameters of `Field` freely, so no check can extend it.
