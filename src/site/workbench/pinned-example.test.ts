import { expect, test } from "vitest";
import { pinnedExampleAfter } from "./pinned-example";

test("a counter-example stays until it is met", () => {
  const failing = (...names) => ({ status: "unsolved", counterExamples: names.map((name) => ({ name })) });
  const verdicts = [
    failing("b", "c"),
    { status: "unsolved" },
    { status: "limit" },
    failing("a", "b"),
    failing("a", "c"),
    { status: "solved", counterExamples: [] },
  ];
  let pinned;
  const names = verdicts.map((verdict) => (pinned = pinnedExampleAfter(pinned, verdict))?.name);
  expect(names).toEqual(["b", "b", "b", "b", "a", undefined]);
});
