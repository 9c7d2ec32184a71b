import { readFileSync } from "node:fs";
import { editorText, enter, expectVerdict, openPuzzle, region } from "./support/solve-page";
import { expect, warmBundledTest as test } from "./support/test";

const solution = readFileSync("puzzles/foundations/newest-upload/solution.ts", "utf8");

test("a counter-example shows its name, its lines and the smallest input, until it is met", async ({
  page,
}) => {
  const example = region(page, "Counter-example");
  await openPuzzle(page, "foundations/newest-upload");
  await expect(page.getByRole("tab", { name: "more-checks.ts" })).toHaveCount(0);
  await enter(page, solution.replace("of uploads", "of uploads.slice(0, 3)"));
  await expect(example.getByRole("heading")).toHaveText(
    "The latest upload is found, and the list is left alone",
  );
  await expect(example).toContainText(/With times = \[(-?\d+, ){3}-?\d+\]/);
  await expect(example.locator("[data-marked]")).toContainText("assertEqual(found?.uploadedAt");
  await expectVerdict(page, "unsolved");

  await page.keyboard.type("const");
  await expect(page.locator('[data-diagnostic="new"]')).not.toHaveCount(0);
  await expect(example).toHaveAttribute("data-waiting");
  await enter(page, solution);
  await expectVerdict(page, "solved");
  await expect(example).toHaveCount(0);
});

test("a counter-example says nothing of code that is gone, and a reset takes it away", async ({ page }) => {
  const example = region(page, "Counter-example");
  const honest = readFileSync("puzzles/foundations/up-next/solution.ts", "utf8");
  await openPuzzle(page, "foundations/up-next");
  await enter(page, honest.replace("now + 1", "1"));
  await expect(example.locator(".card-message")).toContainText("Soul");

  await enter(page, `${honest}const count: number = "";`);
  await expect(example).toHaveAttribute("data-waiting");
  await expect(example).toContainText("assertEqual(upNext(queue, 2)");
  await expect(example.locator(".card-message, [data-marked]")).toHaveCount(0);

  await page.getByRole("button", { name: "Reset" }).click();
  await expect(example).toHaveCount(0);
});

test("an error under a counter-example unfolds its lines, and leaves the editor alone", async ({ page }) => {
  await openPuzzle(page, "foundations/pair-up");
  await enter(
    page,
    "export function pair(first: string, second: number) {\n  return { first, second };\n}\n",
  );
  const example = region(page, "Counter-example");
  await example.getByText(/more errors? may go with this one/).click();
  const error = example.getByRole("listitem").filter({ hasText: "more-checks.ts" }).last();
  await error.getByRole("button").click();
  await expect(error.locator("[data-marked]")).toHaveText("const second: Right = both.second;");
  await expect(error.locator("[data-marked]")).toBeInViewport();
  await expect(editorText(page)).toBeVisible();
  await expect(page.getByRole("tab", { name: "puzzle.ts" })).toHaveAttribute("tabindex", "0");
});
