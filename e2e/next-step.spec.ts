import { courseFiles, openZip } from "./support/packs";
import { editorText, enter, expectVerdict, openPuzzle, region, sample } from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

const next = (page) => page.locator("[data-next]");

test("there is one step, which holds still through half-typed code and moves nothing else", async ({
  page,
  watch,
}) => {
  // The stand-in clock keeps no performance entries, and Monaco reads them.
  watch.tolerated.push(/reading 'duration'/);
  await page.clock.install();
  await openPuzzle(page);
  await expect(next(page)).toContainText(/Error in newest.*a\.savedAt.*2 more errors may go with this one/s);
  const boxes = () =>
    Promise.all([next(page), region(page, "Goals")].map(async (each) => (await each.boundingBox()).y));
  const before = await boxes();

  await editorText(page).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.type("if ");
  await expect(page.getByRole("status").first()).toContainText("syntax error");
  await expect(next(page)).toHaveAttribute("data-next", "error");
  await page.clock.resume();
  await expect(next(page)).toHaveAttribute("data-next", "syntax");
  expect(await boxes()).toEqual(before);
});

warmTest("curly quotes are repaired in one click, and an invisible character is marked", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, `${sample("newest/solution.ts")}export const label = “two\u200b words”；`);
  await next(page).getByRole("button", { name: "Replace with plain characters" }).click();
  await expectVerdict(page, "solved");
  await expect(next(page)).toHaveCount(0);
  await expect(page.locator(".invisible-character")).toHaveText("U+200B");
});

test("a hint about what is already done is skipped", async ({ page }) => {
  await openZip(
    page,
    courseFiles({ "newest/puzzle.md": (text) => text.replace("\n2. ", " <!-- done: TS2339 -->\n2. ") }),
  );
  await page.getByRole("heading", { name: "Course pack" }).waitFor();
  await openPuzzle(page, "course/newest");
  await expect(page.getByRole("button", { name: "Show hint 1 of 2" })).toBeVisible();
  await enter(page, sample("newest/wrong.first.ts"));
  await page.getByRole("button", { name: "Show hint 2 of 2" }).click();
  await page.getByText("Hint 1: you have done this").click();
  await expect(page.getByText("What is known about")).not.toContainText("done:");
});

test("panes are resized by pointer and by keyboard, and remember it", async ({ page }) => {
  const widths = () =>
    Promise.all(
      ["Story", "Verdict"].map(async (name) => Math.round((await region(page, name).boundingBox()).width)),
    );
  await openPuzzle(page);
  await page.getByRole("separator", { name: "Width of the story" }).hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await page.getByRole("separator", { name: "Width of the verdict" }).press("ArrowLeft");
  await page.reload();
  await expect.poll(widths).toEqual([400, 384]);
});

test("under a page translator, code is left alone and counters stay live", async ({ page }) => {
  const translate = () =>
    page.evaluate(() => {
      const texts = document.evaluate(
        "//body//text()[normalize-space()]",
        document,
        null,
        XPathResult.ORDERED_NODE_SNAPSHOT_TYPE,
      );
      for (let at = 0; at < texts.snapshotLength; at++) {
        const text = texts.snapshotItem(at);
        if (text.parentElement.translate && !text.parentElement.closest("font, code, script"))
          text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
      }
    });
  await openPuzzle(page);
  await translate();
  await expect(page.locator(":is(.monaco-editor, pre) font")).toHaveCount(0);
  await page.getByRole("button", { name: "Show hint 1 of 2" }).click();
  await expect(page.getByRole("button", { name: "Show hint 2 of 2" })).toBeVisible();
  await enter(page, sample("newest/puzzle.ts").replace("b.savedAt", "0"));
  await expect(page.getByRole("tab", { name: "puzzle.ts" })).toContainText("errors: 1");
  await translate();
  await enter(page, sample("newest/solution.ts"));
  await expect(region(page, "Goals")).toContainText("3 of 3 met");
  await page.getByRole("button", { name: "Reset" }).click();
  await expect(page.getByRole("button", { name: "Reset" })).toBeDisabled();
});
