import { assert, assertEqual, assertThrows, runTest, typeTest } from "covary/checks";
import { CakeEater, Judge } from "./puzzle";

runTest("a cake eater can boast after three cakes", () => {
  const boast: string = new CakeEater()
    .eat("seed cake")
    .eat("cheesecake")
    .eat("honey cake")
    .boast();
  assertEqual(boast, "Cakes eaten: 3");
});

runTest("a judge can give a verdict after two", () => {
  const verdict: string = new Judge().eat("carrot cake").eat("lemon cake").verdict();
  assertEqual(verdict, "First prize: lemon cake");
});

runTest("each guest answers for what that guest ate", () => {
  assertEqual(new CakeEater().eat("rock cake").boast(), "Cakes eaten: 1");
  assertEqual(new Judge().eat("rum cake").verdict(), "First prize: rum cake");
  assertEqual(new Judge().verdict(), "First prize: withheld");
});

typeTest("a dish is still ordered by its name", () => {
  // @ts-expect-error
  new CakeEater().eat(3);
});

typeTest("eating does not make a judge of a cake eater", () => {
  // @ts-expect-error
  const judge: Judge = new CakeEater().eat("ginger cake");
});

typeTest("judges do not boast, however much they eat", () => {
  // @ts-expect-error
  new Judge().eat("ginger cake").boast();
});

runTest("`eat` hands back the very guest who ate", () => {
  class Champion extends CakeEater {
    rosettes = 4;
  }
  for (const guest of [new CakeEater(), new Judge(), new Champion()]) {
    assert(guest.eat("plum cake") === guest, "Somebody else came back.");
  }
});

runTest("anything but cake is turned down", () => {
  const order = "scone, flapjack and cake crumbs";
  for (let length = 0; length <= order.length; length++) {
    const dish = order.slice(0, length);
    for (const guest of [new CakeEater(), new Judge()]) {
      if (dish.endsWith("cake")) guest.eat(dish);
      else assertThrows(() => guest.eat(dish));
    }
  }
});
