import { expectVerdict, region, visit } from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

test.use({ hasTouch: true, isMobile: true });

/** How many pixels of an element's height lie between `top` and `bottom`, and within the window's width. */
async function heightInSight(page, selector, top, bottom) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return x + width > page.viewportSize().width + 1 ? 0 : Math.min(y + height, bottom) - Math.max(y, top);
}

async function expectCodeAndStep(page, [code, step], top = 0, bottom = page.viewportSize().height) {
  const message = `${page.url()} at ${JSON.stringify(page.viewportSize())}`;
  await expect.poll(() => heightInSight(page, ".code-panel", top, bottom), message).toBeGreaterThan(code);
  await expect.poll(() => heightInSight(page, "[data-next]", top, bottom), message).toBeGreaterThan(step);
}

test("code and next step share the screen at every size, embedded or not", async ({ page }) => {
  const sizes = [
    [568, 300],
    [667, 320],
    [720, 340],
    [844, 340],
    [900, 539],
    [900, 540],
    [1100, 340],
    [390, 660],
  ];
  for (const address of ["./#/sample/newest", "./?embed#/sample/newest"]) {
    await page.goto(address);
    for (const [width, height] of sizes) {
      await page.setViewportSize({ width, height });
      await region(page, "Code").evaluate((pane) => pane.scrollIntoView());
      await expectCodeAndStep(page, [150, 130]);
    }
  }
});

test("they stay in sight above a keyboard, whichever viewport it shrinks", async ({ page }) => {
  const code = page.getByRole("textbox", { name: "Your code" });
  const coverAllBut = (offsetTop, height) =>
    page.evaluate(
      (values) => {
        for (const [name, value] of Object.entries(values))
          Object.defineProperty(visualViewport, name, { value, configurable: true });
        visualViewport.dispatchEvent(new Event("resize"));
      },
      { offsetTop, height },
    );
  await page.setViewportSize({ width: 390, height: 760 });
  await visit(page, "sample/newest");
  await expectVerdict(page, "unsolved");
  await code.fill("\n".repeat(14) + (await code.inputValue()));
  await code.press("ControlOrMeta+Home");
  await code.tap({ position: { x: 200, y: 14 + 12.5 * 21 } });
  await page.setViewportSize({ width: 390, height: 400 });
  await expectCodeAndStep(page, [150, 130]);
  await expect(page.locator(".plain-editor-rows > div").nth(12)).toBeInViewport();

  await page.setViewportSize({ width: 390, height: 760 });
  await expect(page.getByRole("button", { name: "Reset" })).toBeVisible();
  await coverAllBut(120, 400);
  await expectCodeAndStep(page, [150, 130], 120, 520);

  await page.setViewportSize({ width: 844, height: 340 });
  await coverAllBut(0, 150);
  await expectCodeAndStep(page, [140, 100], 0, 150);
  await expect(code).toBeFocused();
  await code.blur();
  await expect(region(page, "Story")).toBeVisible();
});

warmTest("at 900 px each edge can be dragged both ways, from anywhere along it", async ({ page }) => {
  const box = (name) => region(page, name).boundingBox();
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to);
    await page.mouse.up();
  };
  await page.setViewportSize({ width: 900, height: 700 });
  await visit(page, "sample/newest");
  const { width } = await box("Story");
  await page.getByRole("separator", { name: "Width of the story" }).press("ArrowRight");
  expect((await box("Story")).width).toBeCloseTo(width + 18, -1);
  for (const x of [360, 240]) {
    await drag([(await box("Story")).width, 650], [x, 650]);
    expect((await box("Story")).width).toBeCloseTo(x, -1);
  }
  for (const y of [300, 550]) {
    await drag([600, (await box("Verdict")).y], [600, y]);
    expect((await box("Verdict")).y).toBeCloseTo(y, -1);
  }
});
