import { readFileSync } from "node:fs";
import { enter, openPuzzle, solve } from "./support/solve-page";
import { test as bundledTest, expect, sampleTest as test, warmTest } from "./support/test";

test("search and filters narrow the list, and Back returns to them", async ({ page }) => {
  await page.goto("./");
  const titles = page.locator(".puzzle-link-title");
  await page.getByRole("searchbox").fill("NEWER");
  await expect(titles).toHaveText(["The newer of two"]);
  await titles.click();
  await page.goBack();
  await expect(titles).toHaveText(["The newer of two"]);

  await page.getByLabel("Concept").selectOption("conditional-types");
  await expect(page.getByText("No puzzle matches.")).toBeVisible();
  await page.getByRole("searchbox").clear();
  await expect(titles).toHaveText(["A script with bare assertions"]);
  await page.getByRole("button", { name: "Show all" }).click();
  await expect(titles).toHaveCount(3);
  await page.getByLabel("Difficulty").selectOption("easy");
  await expect(titles).toHaveText(["The newer of two"]);
});

warmTest("“continue” leads to the puzzle in hand, or past it once it is solved", async ({ page }) => {
  const resume = page.getByRole("link", { name: "Continue where you left off" });
  await openPuzzle(page);
  await enter(page, "// started");
  await page.goto("./#/");
  await resume.click();
  await expect(page).toHaveURL(/sample\/newest$/);
  await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
  await solve(page);
  await page.goto("./#/");
  await expect(resume).toContainText("A script with bare assertions");
});

bundledTest("the home page sends beginners and Java programmers to their packs", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Already write Java?" }).click();
  await expect(page).toHaveURL(/#\/from-java\/unbound-t$/);
  await page.goBack();
  await page.getByRole("link", { name: "New to generics?" }).click();
  await expect(page).toHaveURL(/#\/foundations\/echo-back$/);
});

bundledTest("a solved puzzle points to related ones, in both packs", async ({ page }) => {
  const related = page.getByRole("navigation", { name: "Related puzzles" });
  await openPuzzle(page, "foundations/up-next");
  await expect(related).toHaveCount(0);
  await enter(page, readFileSync("puzzles/foundations/up-next/solution.ts", "utf8"));
  await expect(related.locator('a[href^="#/foundations/"]')).not.toHaveCount(0);
  await related.locator('a[href^="#/from-java/"]').first().click();
  await expect(page.locator(".story-facts")).toContainText("type-parameters");
});

bundledTest("a search whose texts did not arrive says so, and tries again", async ({ page, watch }) => {
  watch.tolerated.push(/Failed to load resource/);
  await page.route(/foundations\.search\.json/, (route) => route.abort(), { times: 1 });
  await page.goto("./");
  await page.getByRole("searchbox").pressSequentially("PECS");
  await expect(page.getByRole("alert")).toContainText("Could not load");
  await expect(page.getByText("No puzzle matches")).toHaveCount(0);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("link", { name: "Variance", exact: true })).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});
