import { expect, test } from "vitest";
import { assert, some } from ".";
import { checkProperty } from "./property";

const failure = (inputs, holds) =>
  checkProperty("seed", inputs, async (values) => assert(await holds(values), "no")).then(
    () => undefined,
    ({ message }) => message.replace(":\nno", ""),
  );

test.each([
  [{ n: some.integer() }, ({ n }) => n < 777, "With n = 777"],
  [{ n: some.integer(-50, -10) }, ({ n }) => n > -31, "With n = -31"],
  [{ word: some.text() }, ({ word }) => word.length < 3, 'With word = "aaa"'],
  [{ word: some.text() }, ({ word }) => !word.includes("é"), 'With word = "é"'],
  [{ ns: some.list(some.integer(0, 9)) }, ({ ns }) => !ns.includes(7), "With ns = [7]"],
  [
    { ns: some.list(some.of(0), { max: 3000 }) },
    ({ ns }) => ns.length <= 1200,
    "With ns = [0, 0, 0, … 1201 items in all]",
  ],
  [{ a: some.boolean(), b: some.of("x", "y", "z") }, ({ b }) => b === "x", 'With a = false, b = "y"'],
  [{ v: some.either(some.text(), some.integer()) }, ({ v }) => typeof v === "string", "With v = 0"],
  [
    { d: some.integer(0, 99).map((n) => ({ twice: n * 2 })) },
    ({ d }) => d.twice < 21,
    "With d = { twice: 22 }",
  ],
])("a failure is cut down to the simplest: %#", async (inputs, holds, message) => {
  expect(await failure(inputs, holds)).toBe(message);
});

test("a test that changes its input is shown the input as it was", async () => {
  expect(await failure({ ns: some.list(some.of(1)) }, ({ ns }) => ns.splice(0).length < 2)).toBe(
    "With ns = [1, 1]",
  );
});

test("a hundred inputs, the same each time, within their bounds and reaching them", async () => {
  const draw = async () => {
    const seen = [];
    await failure({ ns: some.list(some.integer(3, 8), { min: 2, max: 50 }) }, ({ ns }) => seen.push(ns));
    return seen;
  };
  const seen = await draw();
  const range = (numbers) => [Math.min(...numbers), Math.max(...numbers)];
  expect([seen.length, range(seen.flat()), range(seen.map(({ length }) => length))]).toEqual([
    100,
    [3, 8],
    [2, 50],
  ]);
  expect(await draw()).toEqual(seen);
});

test("misuse of `some` is named", async () => {
  expect(() => some.integer(5, 1)).toThrow("the smaller first");
  expect(() => some.of()).toThrow("at least one");
  expect(await failure({ n: 5 }, () => true)).toContain("must come from `some`");
});
