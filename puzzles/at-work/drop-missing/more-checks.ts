import { assertEqual, propertyTest, runTest, some, typeTest } from "covary/checks";
import { givenScores, isPresent, reviewerNames, type User } from "./puzzle";

runTest("only `null` and `undefined` count as missing", () => {
  const values = [0, null, "", undefined, false, NaN, 0n, [], {}, "null"];
  assertEqual(values.filter(isPresent), [0, "", false, NaN, 0n, [], {}, "null"]);
  assertEqual(isPresent(0), true, "isPresent(0)");
  assertEqual(isPresent(null), false, "isPresent(null)");
  assertEqual(isPresent(undefined), false, "isPresent(undefined)");
});

typeTest("a value that passes keeps its own type, whatever that is", () => {
  function keep(values: readonly ("draft" | 7 | boolean | symbol | (() => void) | null | undefined)[]) {
    const kept: ("draft" | 7 | boolean | symbol | (() => void))[] = values.filter(isPresent);
  }
});

typeTest("`0`, an empty string and `false` stay in the type", () => {
  function keep(counts: (0 | 1 | null)[], marks: ("" | "x" | null)[], flags: (boolean | null)[]) {
    // @ts-expect-error
    const ones: 1[] = counts.filter(isPresent);
    // @ts-expect-error
    const crosses: "x"[] = marks.filter(isPresent);
    // @ts-expect-error
    const raised: true[] = flags.filter(isPresent);
  }
});

typeTest("it can be used on values of every type", () => {
  function keep<Item>(items: (Item | null | undefined)[], raw: unknown) {
    const kept: Item[] = items.filter(isPresent);
    const present: boolean = isPresent(raw);
  }
});

typeTest("a value that does not pass is still missing", () => {
  function show(score: number | null | undefined) {
    if (isPresent(score)) return score.toFixed();
    // @ts-expect-error
    const given: number = score;
  }
});

propertyTest(
  "every score that has been given is kept, in order",
  { scores: some.list(some.either(some.integer(0, 5), some.of(null))) },
  ({ scores }) => {
    const given: readonly number[] = givenScores(Object.freeze([...scores]));
    assertEqual(given, scores.filter((score) => score !== null), "givenScores(scores)");
  },
);

propertyTest(
  "every reviewer who still has an account is named, in order",
  { names: some.list(some.text(), { max: 8 }), ids: some.list(some.integer(0, 10)) },
  ({ names, ids }) => {
    const users: ReadonlyMap<number, User> = new Map(names.map((name, id) => [id, { id, name }]));
    const named: readonly string[] = reviewerNames(Object.freeze([...ids]), users);
    assertEqual(named, ids.filter((id) => id < names.length).map((id) => names[id]), "reviewerNames(ids, users)");
  },
);

typeTest("a user still has an id and a name", () => {
  function read(user: User) {
    const id: number = user.id;
    const name: string = user.name;
  }
});
