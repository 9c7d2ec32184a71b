import { readFileSync } from "node:fs";
import {
  editorText,
  enter,
  expectVerdict,
  openHistory,
  openPuzzle,
  paste,
  solve,
} from "./support/solve-page";
import { expect, test, warmBundledTest, warmTest } from "./support/test";

warmBundledTest(
  "a pasted message finds a puzzle, whose tag leads to a concept and back to the same draft",
  async ({ page }) => {
    await page.goto("./#/");
    await page.getByRole("searchbox").fill("Property 'size' does not exist on type 'Widget'.");
    await page.locator(".puzzle-link").first().click();
    await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
    await expect(page.locator('[data-code="2339"]').first()).toBeAttached();
    await enter(page, "// my draft");
    await page.locator(".story-facts a").first().click();
    await expect(page).toHaveURL(/#\/\.concept\//);

    await page.getByRole("button", { name: "Edit" }).first().click();
    await page.locator('[data-editor="monaco"] .view-lines').click();
    await page.keyboard.press("ControlOrMeta+A");
    await paste(page, 'const size: number = "";\n//    ^?');
    await expect(page.locator(".example-errors")).toContainText("Line 1, TS2322");
    await expect(page.locator(".example .view-lines")).toContainText("^? const size: number");
    await page.getByRole("button", { name: "Back" }).click();
    await expect(editorText(page)).toContainText("// my draft");
  },
);

test("a plain page shows the story and the Java problem, and leads into the app", async ({ page }) => {
  await page.goto("./learn/from-java/cake-eater.html");
  await expect(page.getByRole("main")).toContainText("cake tent");
  await page.getByRole("link", { name: "Solve this puzzle" }).click();
  await page.getByText("The problem in Java").click();
  await expect(page.locator(".story .java-fails")).toBeVisible();
  await expect(page.getByRole("tab", { name: "Java" })).toHaveCount(0);
});

test("a puzzle that took every hint comes back days later, from its starter", async ({ page }) => {
  const file = (name) => readFileSync(`puzzles/foundations/echo-back/${name}`, "utf8");
  const offer = page.getByRole("link", { name: /Try again/ });
  await openPuzzle(page, "foundations/echo-back");
  const hint = page.getByRole("button", { name: "Show hint" });
  while (await hint.count()) await hint.click();
  await enter(page, `${file("solution.ts")}// first time`);
  await expectVerdict(page, "solved");
  await page.goto("./#/");
  await expect(page.getByRole("link", { name: "Continue with the next" })).toBeVisible();
  await expect(offer).toHaveCount(0);

  await page.addInitScript(`{ const now = Date.now; Date.now = () => now() + 4 * 86400000; }`);
  await page.reload();
  await offer.click();
  await page.getByRole("link", { name: "Covary, all puzzles" }).click();
  await expect(page.getByRole("link", { name: "Continue where" })).toBeVisible();
  await expect(offer).toHaveCount(0);
  await page.getByRole("link", { name: "Continue where" }).click();
  await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
  await enter(page, `// half way\n${file("puzzle.ts")}`);
  await openPuzzle(page, "foundations/any-vet");
  await enter(page, "// something else");
  await page.goto("./#/");
  await offer.click();
  await expect(page.locator(".code-pane .view-lines")).toContainText("// half way");
  await expectVerdict(page, "unsolved");
  await expect(page.getByRole("heading", { name: "Explanation" })).toHaveCount(0);
  await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
  await enter(page, file("solution.ts"));
  await (await openHistory(page)).filter({ hasText: "Before trying again" }).click();
  await expect(page.getByRole("region", { name: "Difference" })).toContainText("// first time");
  await page.getByRole("button", { name: "Close" }).click();
});

warmTest("a finished chapter says what was learnt and where to go", async ({ page }) => {
  await openPuzzle(page);
  await solve(page);
  await expect(page.locator("[data-finished]")).toHaveCount(0);
  await openPuzzle(page, "sample/kennel");
  await solve(page, "kennel/solution.ts");
  await expect(page.locator("[data-finished]")).toContainText(/Chapter finished.*variance.*Next:/s);
});

test("a concept that did not arrive is fetched again, and the wheel scrolls past its live example", async ({
  page,
  watch,
}) => {
  watch.tolerated.push(/Failed to load resource/);
  await page.route(/\.concepts\.json/, (route) => route.abort(), { times: 1 });
  await page.goto("./#/.concept/variance");
  await page.getByRole("button", { name: "Try again" }).click();
  await page.getByRole("button", { name: "Edit" }).first().click();
  await page.locator('[data-editor="monaco"] .view-lines').click();
  const before = await page.evaluate(() => scrollY);
  await page.mouse.wheel(0, 120);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before);
});
