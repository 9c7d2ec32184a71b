import fc from "fast-check";
import { expect, test } from "vitest";
import { deepEqual } from "./deep-equal";

class Cat {
  name = "Tom";
}
class Dog {
  name = "Tom";
}

test.each([
  [NaN, NaN, true],
  [0, -0, true],
  [1, "1", false],
  [[1], [1, undefined], false],
  [new Array(2), [1, 2], false],
  [[], {}, false],
  [{ a: undefined }, {}, false],
  [new Set([[1], [2]]), new Set([[2], [1]]), true],
  [new Map([[1, 2]]), new Map([[1, 3]]), false],
  [new Map(), {}, false],
  [new Date(1), new Date(2), false],
  [new Cat(), { name: "Tom" }, true],
  [new Cat(), new Dog(), false],
  [Promise.resolve(), {}, false],
])("%o and %o: %s", (a, b, expected) => {
  expect([deepEqual(a, b), deepEqual(b, a)]).toEqual([expected, expected]);
});

test("a value equals its copy, cycles included", () => {
  const equalsCopy = (value) => {
    const holder = { value };
    holder.self = holder;
    return deepEqual(holder, structuredClone(holder));
  };
  fc.assert(fc.property(fc.anything({ withMap: true, withSet: true, withDate: true }), equalsCopy), {
    seed: 1,
  });
});
