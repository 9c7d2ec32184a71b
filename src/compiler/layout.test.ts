import { expect, test } from "vitest";
import { withoutLayout } from "./layout";

test.each([
  ["const a = [1, 2];", "/** Mine */ const a=[\n1,2 ] ; // done", true],
  ['const a = "x y";', 'const a = "x  y";', false],
  ["function f() { return 1 }", "function f() { return\n1 }", false],
  ["a; b;", "a; // @ts-ignore\nb;", false],
  ["// @ts-ignore\na; b;", "// @ts-ignore\na;\nb;", false],
])("%j and %j are the same: %s", (one, other, isSame) => {
  expect(withoutLayout(one) === withoutLayout(other)).toBe(isSame);
});
