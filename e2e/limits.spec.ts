import { ENDLESS_TYPES } from "../src/testing/endless-types";
import { enter, expectVerdict, openPuzzle, region, sample, solve } from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

const solution = sample("newest/solution.ts");

test("types that take for ever give a limit, and a draft of them can be reset after a reload", async ({
  page,
}) => {
  await openPuzzle(page);
  await enter(page, ENDLESS_TYPES);
  await expect(page.getByRole("heading", { name: "Checking…" })).toBeVisible();
  await page.getByRole("button", { name: "Show hint 1" }).click();
  await expect(page.getByText("What is known about")).toBeVisible();
  await expectVerdict(page, "limit");
  await expect(region(page, "Verdict")).toContainText("time limit of 10 s");

  await page.reload();
  await expect(page.getByRole("heading", { name: "Checking…" })).toBeVisible();
  await page.getByRole("button", { name: "Reset" }).click();
  await expectVerdict(page, "unsolved");
  await solve(page);
});

warmTest(
  "nesting, loops, recursion and hoarding each get a verdict, and the next attempt is judged",
  async ({ page }) => {
    await openPuzzle(page);
    for (const [attempt, status, message] of [
      [`const deep = ${"[".repeat(5_000)}${"]".repeat(5_000)};`, "limit", "nested too deeply"],
      [`${solution}for (;;);`, "unsolved", "15 million steps"],
      [`${solution}void (async () => { for (;;) await null; })();`, "unsolved", "15 million steps"],
      [`${solution}(function down(): number { return down() + 1; })();`, "unsolved", "too much recursion"],
      [`${solution}new Uint8Array(1e8);`, "unsolved", "memory limit of 64 MB"],
      [
        `${solution}for (const all = []; ; ) all.push(new Uint8Array(1e6));`,
        "unsolved",
        "memory limit of 64 MB",
      ],
    ]) {
      await enter(page, attempt);
      await expect(region(page, "Verdict")).toContainText(message);
      await expectVerdict(page, status);
      await solve(page);
    }
  },
);

warmTest(
  "an attempt sees nothing of the browser, and can recurse as deeply as on the command line",
  async ({ page }) => {
    await openPuzzle(page);
    const names = [
      "fetch",
      "indexedDB",
      "caches",
      "localStorage",
      "document",
      "postMessage",
      "importScripts",
      "Map",
    ];
    await enter(
      page,
      `${solution}const down = (n: number): number => (n ? down(n - 1) : 7);\nconsole.log(down(500), ${JSON.stringify(names)}.filter((name) => name in globalThis));`,
    );
    await expectVerdict(page, "solved");
    await expect(region(page, "Output").locator("pre")).toHaveText('7 ["Map"]');
  },
);
