/** Nothing that a learner does loses their work. */
import { courseFiles, downloadFrom, openZip } from "./support/packs";
import { bringBack, editorText, enter, expectVerdict, openPuzzle, sample, solve } from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });

warmTest("solutions ask first, and open beside the attempt without replacing it", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, "// mine");
  await page.getByRole("tab", { name: "Solutions" }).click();
  await expect(page.getByText("Look at the solutions now?")).toBeVisible();
  await expect(page.getByRole("table")).toHaveCount(0);
  await button(page, "Show the solutions").click();
  await expect(page.locator('td[data-change="del"]')).toHaveText("// mine");
  await expect(page.locator('td[data-change="ins"]').first()).toContainText("T extends { savedAt: number }");
  await page.getByRole("tab", { name: "puzzle.ts" }).click();
  await expect(editorText(page)).toHaveText("// mine");
  await expectVerdict(page, "unsolved");
});

test("the last keystroke before the tab closes is kept", async ({ page, context }) => {
  await openPuzzle(page);
  await enter(page, "// ");
  await page.keyboard.type("last!");
  await page.close();
  const again = await context.newPage();
  await openPuzzle(again);
  await expect(editorText(again)).toContainText("last!");
});

warmTest("two tabs do not overwrite each other", async ({ page, context }) => {
  const other = await context.newPage();
  await openPuzzle(page);
  await openPuzzle(other);
  await enter(page, "// first");
  await expect(editorText(other)).toContainText("first");
  await other.getByRole("button", { name: "Show hint" }).click();
  await openPuzzle(other, "sample/kennel");
  await enter(other, "// second");
  await page.reload();
  await expect(editorText(page)).toContainText("first");
  await expect(page.getByText("What is known about")).toBeVisible();
  await openPuzzle(page, "sample/kennel");
  await expect(editorText(page)).toContainText("second");
});

test("when a puzzle changes, the draft stays and is judged again", async ({ page }) => {
  await openZip(page, courseFiles());
  await expect(page.getByRole("heading", { name: "Course pack" })).toBeVisible();
  await openPuzzle(page, "course/newest");
  await solve(page);
  await openZip(page, courseFiles({ "newest/checks.ts": (text) => `${text}\nnewest({}, {});\n` }));
  await page.getByRole("button", { name: /^Update/ }).click();
  await expect(page.getByRole("heading", { name: "Course pack" })).toBeVisible();
  await openPuzzle(page, "course/newest");
  await expect(editorText(page)).toContainText("extends");
  await expect(page.getByText("This puzzle has changed")).toBeVisible();
});

test("an open puzzle follows an update of its pack in another tab", async ({ page, context }) => {
  await openZip(page, courseFiles());
  await expect(page.getByRole("heading", { name: "Course pack" })).toBeVisible();
  await openPuzzle(page, "course/newest");
  await solve(page);
  const other = await context.newPage();
  await openZip(other, courseFiles({ "newest/checks.ts": (text) => `${text}\nnewest({}, {});\n` }));
  await button(other, "Update").click();
  await expect(page.getByText("This puzzle has changed")).toBeVisible();
  await expect(editorText(page)).toContainText("extends");
});

test("a backup restores into another browser, and merges with what is there", async ({ page }) => {
  await openPuzzle(page);
  await solve(page);
  await page.goto("./#/");
  const backup = await downloadFrom(page, button(page, "Back up progress"));
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(page.getByText("0 of 3 solved")).toBeVisible();
  await openPuzzle(page, "sample/kennel");
  await solve(page, "kennel/solution.ts");

  await page.goto("./#/");
  await page
    .getByLabel("Restore a backup")
    .setInputFiles({ ...backup, buffer: backup.buffer.subarray(0, 90) });
  await expect(page.locator(".notice")).toContainText("cut short or damaged");
  await page.getByLabel("Restore a backup").setInputFiles(backup);
  await expect(page.getByText("2 of 3 solved")).toBeVisible();
});

test("a share link carries an attempt, and never overwrites the reader's draft", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, `// <b>&?#é\n${sample("newest/solution.ts")}`);
  await button(page, "Share").click();
  const link = await page.getByLabel("Link").inputValue();
  await button(page, "Close").click();
  await enter(page, "// mine");

  await page.goto(link);
  await expect(editorText(page)).toContainText("<b>&?#é");
  await expectVerdict(page, "solved");
  await page.getByRole("link", { name: "Go to my draft" }).click();
  await expect(editorText(page)).toContainText("mine");

  await page.goto(link);
  await button(page, "Make this my draft").click();
  await bringBack(page, "Before a shared attempt");
  await expect(editorText(page)).toContainText("mine");

  await page.goto(link.slice(0, -12));
  await expect(page.locator(".notice")).toContainText("cut short or damaged");
});
