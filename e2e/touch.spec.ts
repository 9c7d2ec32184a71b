import { packPaths } from "../src/cli/bundled-packs";
import { listPuzzles } from "../src/playwright";
import { expectToFitPhone, PHONE } from "./support/phone";
import { expectVerdict } from "./support/solve-page";
import { expect, warmBundledTest as test } from "./support/test";

test.use({ viewport: PHONE, hasTouch: true, isMobile: true });

// `puzzles.spec.ts` solves every puzzle, and checks it at this width.
test("at 390 px with touch, puzzles from all over the packs can be read, selected and solved", async ({
  page,
}) => {
  const code = page.getByRole("textbox", { name: "Your code" });
  const selected = () =>
    page.evaluate(() => document.activeElement.selectionEnd - document.activeElement.selectionStart);
  const puzzles = packPaths([]).flatMap((path) => listPuzzles(path));
  for (const { route, starter, solutions } of puzzles.filter((_, at) => at % 10 === 0)) {
    await page.goto(`./#/${route}`);
    await expect(code).toHaveValue(starter);
    await page.locator("[data-next] .card-kind button").tap();
    await expect.poll(selected).toBeGreaterThan(0);
    await expectToFitPhone(page);

    await page.getByRole("tab", { name: /^puzzle\.ts/ }).tap();
    await code.fill(solutions[0].code);
    await expectVerdict(page, "solved");
    await expectToFitPhone(page);
  }
});

test("the verdict stays in view while the learner types", async ({ page }) => {
  await page.goto(`./#/${listPuzzles("puzzles/foundations").at(-1).route}`);
  await page.getByRole("tab", { name: "puzzle.ts" }).evaluate((tab) => tab.scrollIntoView());
  await page.getByRole("textbox", { name: "Your code" }).tap({ position: { x: 200, y: 80 } });
  await page.keyboard.type("(");
  await expect(page.locator(".verdict-strip")).toBeInViewport();
  await expect(page.locator(".verdict-strip")).toContainText(/Not yet/);
});

test("a long `^?` type can be read whole, without scrolling sideways", async ({ page }) => {
  await page.goto("./#/foundations/up-next");
  await page
    .getByRole("textbox", { name: "Your code" })
    .fill('const track = { title: "", composer: "", seconds: 0, isLive: true };\n//    ^?');
  await expect(page.getByText(/Line 2: const track: .*isLive: boolean/)).toBeVisible();
  expect(await page.locator(".plain-editor").evaluate((editor) => editor.scrollWidth)).toBeLessThanOrEqual(
    390,
  );
});
