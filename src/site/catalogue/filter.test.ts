import { expect, test } from "vitest";
import { matcher, NO_FILTER } from "./filter";

const puzzle = { id: "cafe-menu", title: "Crème brûlée", difficulty: "hard", concepts: ["mapped-types"] };

test.each([
  [{}, true],
  [{ search: " BRULEE  creme " }, true],
  [{ search: "mapped types" }, true],
  [{ search: "desserts menu" }, true],
  [{ search: "creme soup" }, false],
  [{ search: ".*" }, false],
  [{ concept: "mapped-types", difficulty: "hard" }, true],
  [{ concept: "mapped" }, false],
  [{ search: "creme", difficulty: "easy" }, false],
])("%j matches: %s", (filter, expected) => {
  expect(matcher({ ...NO_FILTER, ...filter })(puzzle, "Desserts")).toBe(expected);
});
