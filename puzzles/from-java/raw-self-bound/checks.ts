import { assertEqual, runTest, typeTest } from "covary/checks";
import { type Builder, Toastie, Wrap } from "./puzzle";

runTest("a toastie can be filled and then grilled", () => {
  const lunch: string = new Toastie().ploughmans().add("ham").grill();
  assertEqual(lunch, "Toasted: cheddar, pickle, ham");
});

runTest("a wrap can be filled and then rolled", () => {
  const lunch: string = new Wrap().add("cress").ploughmans().roll();
  assertEqual(lunch, "Rolled: cress, cheddar, pickle");
});

typeTest("no filling turns one sandwich into the other", () => {
  // @ts-expect-error
  new Toastie().add("ham").roll();
  // @ts-expect-error
  new Wrap().ploughmans().grill();
});

typeTest("`T` cannot be something that is not a builder", () => {
  // @ts-expect-error
  type Text = Builder<string>;
  // @ts-expect-error
  type Snack = Builder<{ crisps: number }>;
  // @ts-expect-error: a set has an `add` too, but it makes no sandwiches
  type Bag = Builder<Set<string>>;
  // Nor is either step enough without the other.
  type OnlyAdd = { add(filling: string): OnlyAdd };
  type OnlyPloughmans = { ploughmans(): OnlyPloughmans };
  // @ts-expect-error
  type NoPloughmans = Builder<OnlyAdd>;
  // @ts-expect-error
  type NoAdd = Builder<OnlyPloughmans>;
});

typeTest("`T` cannot be a builder that changes type in mid-chain", () => {
  // This inherits `add`. If that returns a plain `Toastie`, the extra is lost.
  const extra = Symbol();
  class Panini extends Toastie {
    [extra] = "pesto";
  }
  // If it is not lost, a panini is welcome, and `string` is tried in its place.
  type Suspect = ReturnType<Panini["add"]> extends Panini ? string : Panini;
  // @ts-expect-error
  type Pressed = Builder<Suspect>;
  // It takes only one step to lose `press`, and either step will do.
  type Sub = { add(filling: string): Wrap; ploughmans(): Sub; press(): void };
  type Bun = { add(filling: string): Bun; ploughmans(): Wrap; press(): void };
  // @ts-expect-error
  type LostAtAdd = Builder<Sub>;
  // @ts-expect-error
  type LostAtPloughmans = Builder<Bun>;
});
