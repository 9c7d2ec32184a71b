import { assertEqual, runTest, typeTest, type Equal, type Expect } from "covary/checks";
import { Glass, Paper, Waste } from "./library";
import { Container, Street } from "./puzzle";

class Tin extends Waste {
  readonly magnetic = true;
}

runTest("the bottle bank takes glass, and gives back glass", () => {
  const { bottleBank } = new Street();
  bottleBank.add(new Glass(400));
  assertEqual(bottleBank.contents()[0]?.crush(), "400 g of cullet");
});

typeTest("the street's containers refuse each other's waste", () => {
  // @ts-expect-error
  new Street().bottleBank.add(new Paper(80));
  // @ts-expect-error
  new Street().paperBin.add(new Glass(400));
});

typeTest("a container of one kind cannot pass for a `Container<Waste>`", () => {
  // @ts-expect-error
  const first: Container<Waste> = new Street().bottleBank;
  // @ts-expect-error
  const second: Container<Waste> = new Container<Tin>();
});

typeTest("nothing can be added to whichever container is due", () => {
  // @ts-expect-error
  new Street().dueOn("Monday").add?.(new Paper(80));
  // @ts-expect-error
  new Street().dueOn("Thursday").add?.(new Glass(400));
});

typeTest("not even waste of some other kind", () => {
  type Due = ReturnType<Street["dueOn"]>;
  type Takes = Due extends { add?: (item: infer T) => unknown } ? T : never;
  // This drops the `unknown` that is inferred where there is nothing to call.
  type Addable = Extract<Takes, object>;
  type SuitsEitherDay = Expect<[Addable] extends [Glass & Paper] ? true : false>;
});

typeTest("nor can anything be slipped in among its contents", () => {
  const monday = new Street().dueOn("Monday");
  // @ts-expect-error
  monday.contents().push(new Paper(80));
  // @ts-expect-error
  monday.items.push(new Paper(80));
  type Changers = Exclude<keyof Waste[], keyof ReadonlyArray<Waste>>;
  type Offered = keyof ReturnType<typeof monday.contents>;
  type NoneOffered = Expect<Equal<Offered & Changers, never>>;
});

runTest("the crew can weigh and inspect what is due, late arrivals included", () => {
  const street = new Street();
  const monday = street.dueOn("Monday");
  street.bottleBank.add(new Glass(400));
  street.bottleBank.add(new Glass(250));
  street.paperBin.add(new Paper(80));
  assertEqual(monday.weight(), 650);
  assertEqual(monday.contents().map((item) => item.grams), [400, 250]);
  assertEqual(street.dueOn("Thursday").weight(), 80);
});

typeTest("there is no collection on Sundays", () => {
  // @ts-expect-error
  new Street().dueOn("Sunday");
});

runTest("a container made for any waste still takes all of it", () => {
  const skip = new Container<Waste>();
  skip.add(new Paper(80));
  skip.add(new Tin(15));
  assertEqual(skip.weight(), 95);
});
