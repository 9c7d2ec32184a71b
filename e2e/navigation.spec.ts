import { listPuzzles } from "../src/playwright";
import { openZip } from "./support/packs";
import { expectVerdict, sample } from "./support/solve-page";
import { expect, test, warmBundledTest } from "./support/test";

/** Where an element is in the window, once it has stopped moving. Rows grow as they come into view. */
async function restingPlace(locator) {
  await locator.click({ trial: true });
  return locator.evaluate(async (element) => {
    await document.fonts.ready;
    let top;
    for (let still = 0; still < 5; still++) {
      await new Promise(requestAnimationFrame);
      if (top !== element.getBoundingClientRect().top)
        [top, still] = [element.getBoundingClientRect().top, 0];
    }
    return top;
  });
}

/** Scrolling rounds to a pixel, so one pixel is no move. */
function expectAt(locator, top) {
  return expect.poll(async () => Math.abs((await locator.boundingBox()).y - top)).toBeLessThanOrEqual(1);
}

async function visitAndReturn(page, link) {
  const top = await restingPlace(link);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
  await link.click();
  await expectVerdict(page, "unsolved");
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await page.goBack();
  await expectAt(link, top);
  return top;
}

test("Back returns to a puzzle that “Show more” brought", async ({ page }) => {
  const ids = Array.from({ length: 230 }, (_, index) => `copy-${index}`);
  const manifest = { format: 1, id: "long", title: "Long", description: "Copies" };
  const texts = [
    ["pack.yaml", JSON.stringify({ ...manifest, chapters: [{ title: "All", puzzles: ids }] })],
    ...ids.flatMap((id) =>
      ["puzzle.md", "puzzle.ts", "checks.ts", "library.ts"].map((name) => [
        `${id}/${name}`,
        sample(`newest/${name}`),
      ]),
    ),
  ];
  await openZip(page, new Map(texts.map(([path, text]) => [path, Buffer.from(text)])));
  await page.getByRole("button", { name: "Show more" }).click();
  await visitAndReturn(page, page.locator(".puzzle-link").nth(215));
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const row of [12, 58]) {
    test(`Back and a reload return to row ${row} of the catalogue`, async ({ page }) => {
      const links = page.locator(".puzzle-link");
      await page.goto("./");
      await page.locator(".chapter-fold").first().waitFor();
      const folded = page.locator('.chapter-fold [aria-expanded="false"]');
      while ((await links.count()) <= row) await folded.first().click();
      for (let passed = 0; passed < row; passed += 8) await restingPlace(links.nth(passed));
      const top = await visitAndReturn(page, links.nth(row));

      // A row can get its real height many frames late. Here the one at the top of the window does.
      await page.addInitScript(() => {
        const late = new CSSStyleSheet();
        late.replaceSync(`[data-landmark="${history.state.position.landmark.name}"] { height: 0 }`);
        document.adoptedStyleSheets = [late];
      });
      const drawn = () => links.nth(row).evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
      await page.reload();
      await drawn();
      await page.evaluate(() => void (document.adoptedStyleSheets = []));
      await expectAt(links.nth(row), top);

      // Once the reader has scrolled away, a change of layout does not bring them back.
      await page.evaluate(() => scrollTo(0, 0));
      await restingPlace(page.getByRole("heading", { level: 1 }));
      await page.evaluate(() => document.querySelector("h1").append(" More words make the page longer."));
      await drawn();
      await expect(links.nth(row)).not.toBeInViewport();
    });
  }

  test("a swipe over a concept's live example scrolls the page", async ({ page, context }) => {
    await page.goto("./#/.concept/variance");
    await page.getByRole("button", { name: "Edit" }).first().tap();
    const example = page.locator(".example-editor");
    await example.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const before = await page.evaluate(() => scrollY);
    const touch = await context.newCDPSession(page);
    const { y, height } = await example.boundingBox();
    for (let moved = 0; moved <= 300; moved += 20) {
      const touchPoints = [{ x: 200, y: y + height - 10 - moved }];
      await touch.send("Input.dispatchTouchEvent", { type: moved ? "touchMove" : "touchStart", touchPoints });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(before + 100);
  });

  warmBundledTest("the next puzzle opens at its top", async ({ page }) => {
    const [first, second] = listPuzzles("puzzles/foundations");
    await page.goto(`./#/${first.route}`);
    await page.getByRole("textbox", { name: "Your code" }).fill(first.solutions[0].code);
    await page.getByRole("link", { name: "Next puzzle" }).tap();
    await expect(page.getByRole("heading", { level: 1, name: second.title })).toBeInViewport();
  });
});

test("a concept's Back stays on the site, even for someone who arrived by a link", async ({ page }) => {
  const back = page.getByRole("button", { name: "Back" });
  await page.goto("./#/.concept/variance");
  await page.locator(".puzzle-link").first().click();
  await page.locator(".story-facts a").first().click();
  await page.reload();
  await back.click();
  await expect(page.locator(".story-facts")).toBeVisible();
  await page.goBack();
  await back.click();
  await expect(page.getByRole("searchbox")).toBeVisible();
});
