import { readFileSync } from "node:fs";
import { enter, openPuzzle, solve } from "./support/solve-page";
import { test as bundledTest, expect, sampleTest as test, warmBundledTest, warmTest } from "./support/test";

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
  await expect(page.getByRole("link", { name: "Continue with the next" })).toContainText(
    "A script with bare assertions",
  );
});

warmBundledTest(
  "the home page has a way in for each pack, and one for an error of your own",
  async ({ page }) => {
    await page.goto("./#/");
    await page.getByRole("link", { name: "I know generics from Java" }).click();
    await expect(page).toHaveURL(/#\/from-java\/unbound-t$/);
    await page.goBack();
    await page.getByRole("link", { name: "I am new to generics" }).click();
    await expect(page).toHaveURL(/#\/foundations\/echo-back$/);
    await page.goBack();
    await page.getByRole("link", { name: "I write TypeScript or React" }).click();
    await expect(page).toHaveURL(/#\/at-work\/roles-from-array$/);
    await page.goBack();
    await page.getByRole("link", { name: "I have an error in my own code" }).click();
    await expect(page).toHaveURL(/#\/\.play/);
  },
);

bundledTest(
  "chapters are folded, except the one in hand, and stay as the reader leaves them",
  async ({ page }) => {
    const links = page.locator(".puzzle-link");
    const chapter = (name) => page.getByRole("button", { name });
    await page.goto("./");
    await expect(chapter("Constraints")).toHaveAttribute("aria-expanded", "false");
    await expect(links).toHaveCount(0);
    await expect(chapter("Reset progress")).toHaveCount(0);

    await chapter("Constraints").click();
    await page.locator('.puzzle-link[href$="/read-field"]').click();
    await page.getByRole("textbox", { name: "Your code" }).fill("// started");
    await page.goBack();
    await expect(chapter("Constraints")).toHaveAttribute("aria-expanded", "true");
    await chapter("Constraints").click();
    await page.reload();
    await expect(chapter("Constraints")).toHaveAttribute("aria-expanded", "false");

    await page.goto("./#/");
    await expect(page.getByRole("link", { name: "Continue where" })).toContainText(
      "Foundations › Constraints",
    );
    await expect(page.locator('.puzzle-link[aria-current="step"]')).toHaveAttribute("href", /read-field$/);
    await expect(page.getByRole("link", { name: "Carry on" })).toHaveAttribute("href", /read-field$/);
    await expect(page.locator('[aria-expanded="true"]')).toHaveCount(1);
    await expect(page.getByRole("link", { name: "I am new" })).toHaveAttribute("href", /echo-back$/);

    await page.getByLabel("Concept").selectOption("typestate");
    await expect(links.first()).toBeVisible();
    await expect(page.locator('[aria-expanded="false"]')).toHaveCount(0);
  },
);

bundledTest("on a phone, the first result of a search comes into view", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 680 });
  await page.goto("./");
  await page.getByRole("searchbox").pressSequentially("Object.keys");
  await expect(page.locator(".search-results .puzzle-link").first()).toBeInViewport();
  await expect(page.getByRole("searchbox")).toBeInViewport();
});

test("an instructor's pages are linked from the foot of the home page, and from one another", async ({
  page,
}) => {
  const header = page.getByRole("banner");
  await page.goto("./");
  await expect(header.getByRole("link")).toHaveText(["Covary", "Playground", "Open a pack"]);
  await page.getByRole("link", { name: "Write a pack" }).click();
  await header.getByRole("link", { name: "Grade" }).click();
  await expect(page).toHaveURL(/#\/\.report$/);
});

warmBundledTest("a solved puzzle points to related ones, in both packs", async ({ page }) => {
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
