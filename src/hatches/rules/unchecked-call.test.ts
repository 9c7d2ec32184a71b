import { expect, test } from "vitest";
import { judge, puzzleWith } from "../../testing/judge";
import { amongCollections } from "../../testing/rule-settings";
import { testRule } from "../../testing/rule-tables";
import { uncheckedCall } from "./unchecked-call";

testRule(uncheckedCall, {
  within: amongCollections,
  valid: {
    "a `Function` that is only kept": "return (all: Set<Function>, one: Function) => all.has(one);",
    "a typed call through `Reflect`": "Reflect.apply((one: T) => one, undefined, [item] as const);",
  },
  invalid: {
    "a `Function` called through an optional chain":
      "return (all: Map<string, Function>) => void all.get('a')?.call(null, item);",
    "`eval`": "eval('1');",
    "`Reflect.set` under any key": "Reflect.set(items, String(other), other);",
  },
});

test.each([
  ["Function", "job(1)"],
  ["Function", "job.bind(null)"],
  ["CallableFunction", "job(1)"],
])("someone who wrote `%s` and `%s` is told about that type", async (type, use) => {
  const { hatches } = await judge.judge(
    puzzleWith(""),
    `export const run = (job: ${type}): number => ${use};`,
  );
  expect(hatches.map(({ message }) => message)).toEqual([
    expect.stringMatching(new RegExp(`^\`job\` is only known to be a \`${type}\``)),
  ]);
  expect(hatches[0].message).toContain("That is where the `any` comes from");
});
