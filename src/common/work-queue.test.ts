import { expect, test } from "vitest";
import { mapWithWorkers } from "./work-queue";

test("a busy worker is passed over, and the results keep their order", async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const results = await mapWithWorkers([1, 2, 3], ["slow", "quick"], async (item, worker) => {
    if (worker === "slow") await held;
    if (item === 3) release();
    return `${item} ${worker}`;
  });
  expect(results).toEqual(["1 slow", "2 quick", "3 quick"]);
});
