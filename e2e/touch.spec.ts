import { puzzlesOf } from "../src/pack/pack";
import { bundledPacks } from "../src/testing/bundled-packs";
import { expectVerdict } from "./support/solve-page";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

for (const pack of bundledPacks) {
  test(`at 390 px with touch, every puzzle of ${pack.id} can be read, selected and solved`, async ({
    page,
  }) => {
    test.slow();
    const code = page.getByRole("textbox", { name: "Your code" });
    const expectToFit = async () => {
      const widths = await page
        .locator("html, .story, .verdict-details")
        .evaluateAll((all) => all.map((each) => each.scrollWidth));
      expect(Math.max(...widths), page.url()).toBeLessThanOrEqual(390);
    };
    for (const puzzle of puzzlesOf(pack)) {
      await page.goto(`./#/${pack.id}/${puzzle.id}`);
      await expect(code).toHaveValue(puzzle.starter);
      await expectToFit();
      await page.locator("[data-next] .card-kind button").tap();
      const selected = () =>
        page.evaluate(() => document.activeElement.selectionEnd - document.activeElement.selectionStart);
      await expect.poll(selected).toBeGreaterThan(0);

      await page.getByRole("tab", { name: /^puzzle\.ts/ }).tap();
      await code.fill(puzzle.solutions[0].code);
      await expectVerdict(page, "solved");
      await expectToFit();
    }
  });
}

test("the verdict stays in view while the learner types", async ({ page }) => {
  const [pack] = bundledPacks;
  await page.goto(`./#/${pack.id}/${puzzlesOf(pack).at(-1).id}`);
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
