import { expect, test } from "vitest";
import { Judging } from "./judging";

test.each([
  ["start", undefined, ["start"]],
  ["draft", undefined, ["start", "draft"]],
  ["start", { about: "the build" }, ["start"]],
])("following %j with the published verdict %j judges %j", async (text, published, expected) => {
  const asked = [];
  const judge = async (_puzzle, attempt) => (asked.push(attempt), { about: attempt });
  const judging = new Judging({ judge }, { starter: "start" }, published);
  await judging.follow(text, new AbortController().signal);
  expect(asked).toEqual(expected);
  expect(judging.get()).toEqual({
    untouched: published ?? { about: "start" },
    judged: { text, verdict: { about: text } },
  });
});

test("going back to the starter unpins the counter-example for good", async () => {
  const judge = async (_puzzle, attempt) => (attempt === "near" ? { counterExamples: [{ name: "a" }] } : {});
  const judging = new Judging({ judge }, { starter: "start" }, {});
  const names = [];
  for (const text of ["near", "broken", "start", "broken"]) {
    await judging.follow(text, new AbortController().signal);
    names.push(judging.get().pinnedExample?.name);
  }
  expect(names).toEqual(["a", "a", undefined, undefined]);
});
