import { expect, test } from "vitest";
import { movedOffset } from "./moved-offset";

test.each([
  ["one t|wo", "one t|wo three"],
  ["one t|wo", "ten one t|wo"],
  ["one t|wo", "t|wo"],
  ["one |two", "one |and two"],
  ["one two|", "zero one two|"],
  ["one t|wo three", "1 t|wo 3"],
  ["one t|wo 3", "one |3"],
  ["one t|wo", "|"],
])("the caret in “%s” ends up as in “%s”", (before, after) => {
  expect(movedOffset(before.replace("|", ""), after.replace("|", ""), before.indexOf("|"))).toBe(
    after.indexOf("|"),
  );
});
