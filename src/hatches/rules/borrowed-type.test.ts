import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { amongAnimals } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { borrowedType } from "./borrowed-type";

testRule(borrowedType, {
  within: amongAnimals,
  valid: {
    "a copy that claims only its own class":
      "class List { copy(): List { return Object.assign(new List(), this); } } return List;",
    "a copy made by a factory":
      "abstract class List { abstract empty(): this; copy(): this { return Object.assign(this.empty(), this, { more: 1 }); } } return List;",
    "a plain copy of a T": "return <V extends Vet<T>>(vet: V): V => Object.assign({}, vet);",
  },
  invalid: {
    "an instance that borrows the type of this":
      "class List { copy(): this { const copy = Object.assign(new List(), this); return copy; } } return List;",
    "an instance that borrows a parameter's type":
      "return <P extends Pen<T>>(pen: P): P | undefined => Object.assign(new Pen<T>(), pen);",
  },
});

test("a call whose result is used twice is one hatch", async () => {
  const code =
    "export class List { copy(early: boolean): this { const copy = Object.assign(new List(), this); if (early) return copy; return copy; } }";
  expect((await judge.judge(puzzleWith(""), code)).hatches).toHaveLength(1);
});
