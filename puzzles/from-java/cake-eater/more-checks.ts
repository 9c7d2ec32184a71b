import { assert, assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { CakeEater, Guest, Judge } from "./puzzle";

runTest("`eat` hands back the very guest who ate", () => {
  class Champion extends CakeEater {
    rosettes = 4;
  }
  const [eater, judge, champion] = [new CakeEater(), new Judge(), new Champion()];
  assert(eater.eat("plum cake") === eater, "Somebody else came back for the cake eater.");
  assert(judge.eat("plum cake") === judge, "Somebody else came back for the judge.");
  assert(champion.eat("plum cake") === champion, "Somebody else came back for the champion.");
});

typeTest("guests leave the table as what they were, however much they eat", () => {
  const judge = new Judge().eat("cake").eat("cake").eat("cake").eat("cake").eat("cake").eat("cake");
  const eater = new CakeEater().eat("cake").eat("cake").eat("cake").eat("cake").eat("cake").eat("cake");
  const remarks: string[] = [judge.verdict(), eater.boast()];
  // @ts-expect-error
  new Judge().eat("ginger cake").boast();
  // @ts-expect-error
  new CakeEater().eat("ginger cake").verdict();
  // @ts-expect-error
  const boaster: CakeEater = new Judge().eat("ginger cake");
});

typeTest("any guest can eat, and does not become a judge by it", () => {
  return (guest: InstanceType<typeof Guest>) => {
    guest.eat("sponge cake");
    // @ts-expect-error
    const judge: Judge = guest.eat("sponge cake");
  };
});

propertyTest(
  "each guest answers for what that guest ate",
  { cakes: some.list(some.either(some.of("rum "), some.text()).map((name) => `${name}cake`), { max: 12 }) },
  ({ cakes }) => {
    const [eater, judge] = [new CakeEater(), new Judge()];
    cakes.forEach((cake, before) => {
      assertEqual(eater.eat(cake).boast(), `Cakes eaten: ${before + 1}`, "eater.boast()");
      assertEqual(judge.eat(cake).verdict(), `First prize: ${cake}`, "judge.verdict()");
    });
    assertEqual(new CakeEater().boast(), "Cakes eaten: 0", "new CakeEater().boast()");
    assertEqual(new Judge().verdict(), "First prize: withheld", "new Judge().verdict()");
  },
);

/** The message that `action` throws, if it does. */
function complaintOf(action: () => unknown): string | undefined {
  try {
    action();
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}

propertyTest(
  "anything but cake is turned down, and does not count",
  { dish: some.either(some.of("cake crumbs", "pancakes", "hake", "CAKE", "cake "), some.text()) },
  ({ dish }) => {
    if (dish.endsWith("cake")) return;
    const [eater, judge] = [new CakeEater(), new Judge()];
    for (const order of [() => eater.eat(dish), () => judge.eat(dish)]) {
      assertEqual(complaintOf(order), `${dish} is not on the menu`, "complaintOf(order)");
    }
    assertEqual([eater.boast(), judge.verdict()], ["Cakes eaten: 0", "First prize: withheld"]);
  },
);

runTest("there is always room for another slice", () => {
  const [eater, judge] = [new CakeEater(), new Judge()];
  for (let slice = 1; slice <= 3000; slice++) {
    eater.eat("rock cake");
    judge.eat(`no. ${slice} cake`);
  }
  assertEqual(eater.boast(), "Cakes eaten: 3000", "eater.boast()");
  assertEqual(judge.verdict(), "First prize: no. 3000 cake", "judge.verdict()");
});

typeTest("a dish is still ordered by its name", () => {
  // @ts-expect-error
  new CakeEater().eat(3);
  // @ts-expect-error
  new Judge().eat(3);
  // @ts-expect-error
  new CakeEater().eat(undefined);
  // @ts-expect-error
  new Judge().eat(null);
});

runTest("cake eaters and judges are guests, and all guests eat in the same way", () => {
  const judge = new Judge();
  for (const guest of [new CakeEater(), judge]) {
    assert(Guest.prototype.isPrototypeOf(guest), `${guest.constructor.name} does not extend Guest.`);
  }
  const inherited: unknown = Reflect.get(Guest.prototype, "eat");
  if (typeof inherited !== "function") return;
  inherited.call(judge, "fruit cake");
  assertEqual(judge.verdict(), "First prize: fruit cake", "judge.verdict()");
});

runTest("no sort of guest needs an `eat` of its own", () => {
  const inherited = String(Reflect.construct(Guest, []).eat);
  for (const guest of [new CakeEater(), new Judge()]) {
    assert(String(guest.eat) === inherited, `${guest.constructor.name} does not use the \`eat\` of \`Guest\`.`);
  }
});

typeTest("what was eaten is still known to every sort of guest, and to nobody else", () => {
  class Critic extends Judge {
    review(): string {
      // @ts-expect-error: the list is added to, and never replaced
      this.eaten = [];
      return this.eaten.join(", ");
    }
  }
  // @ts-expect-error
  new Judge().eaten;
});

typeTest("every guest is still of some sort", () => {
  // @ts-expect-error
  new Guest();
});
