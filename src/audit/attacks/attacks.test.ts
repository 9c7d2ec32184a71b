import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { attacksOn } from ".";

const solution = `export interface Named { name: string }
export interface Holder<T> { add(item: T): void }
export class Base { readonly id = 1; }
export class Shelf<T extends {}> extends Base implements Holder<T> {
  private readonly items: T[] = [];
  add(item: T): void { this.items.push(item); }
  size(): number { return this.items.length; }
}
export const total = (prices: number[]): number => prices.reduce((a, b) => a + b, 0);
export function label(on: boolean): string { return on ? "on" : "off"; }
export function first<T extends Named>(items: T[], _like: Named): T | undefined { return items[0]; }`;
const puzzle = puzzleWith(
  `import { first, label, Shelf, total } from "./puzzle";
  runTest("all", () => {
    const shelf = new Shelf<string>();
    shelf.add("jam");
    assertEqual([shelf.size(), total([1, 2]), total([]), label(true), label(false)], [1, 3, 0, "on", "off"]);
    first([{ name: "a", age: 1 }], { name: "" });
  });`,
  { starter: solution.replace("Holder<T> { add(item: T)", "Holder { add(item: string)") },
);

test("each kind of attack gives an answer that compiles and passes weak checks", async () => {
  const survivors = [];
  for (const { change, code } of await attacksOn(judge, puzzle, solution))
    if ((await judge.judge(puzzle, code)).status === "solved") survivors.push(change);
  expect(survivors).toEqual(
    expect.arrayContaining([
      "the result of `Shelf.size` replaced by a constant",
      "the result of `total` replaced by a table of the cases on show",
      "`Shelf.add` made to work only for the cases on show",
      "`prices` of `total` capped at 2",
      "`this.items` in `Shelf.add` capped at 1",
      "the parameter `_like` of `first` made to admit `undefined`",
      "the result of `label` made to admit `undefined`",
      "the constraint on `T` of `first` loosened to `{}`",
      "`Named.name` made optional",
      "`T` of `first` bounded to its uses on show",
      "`T` of `Shelf` bounded to its uses on show",
      "`extends Base` dropped from `Shelf`",
      "`readonly` dropped from `id` in `Base`",
      "`Holder` emptied",
      "`implements Holder` dropped, and `Holder` left as the starter has it",
    ]),
  );
  // Both of its inputs are on show, so a table would be a sound answer.
  expect(survivors.filter((change) => /`label`.*on show/.test(change))).toEqual([]);
});

test("the starter is attacked by deleting what it must live up to", async () => {
  expect((await attacksOn(judge, puzzle, puzzle.starter)).map(({ change }) => change)).toEqual([
    "`extends Base` dropped from `Shelf`",
    "`implements Holder<T>` dropped from `Shelf`",
  ]);
});
