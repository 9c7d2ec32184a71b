/** Whatever replaces a puzzle's code keeps it. These tests use real keys and the real clipboard. */
import { courseFiles, downloadFrom, drop, openZip } from "./support/packs";
import {
  bringBack,
  editorText,
  expectVerdict,
  openHistory,
  openPuzzle,
  pasteOver,
  sample,
} from "./support/solve-page";
import { expect, sampleTest, warmTest as test } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const SOLUTION = sample("newest/solution.ts");
const LONG = Array.from({ length: 400 }, (_, at) => `export const long${at} = ${at};`).join("\n");

async function exportedCode(page) {
  await page.goto("./#/sample");
  await button(page, "Export work").click();
  await page.getByLabel("Your name").fill("Kim");
  const [{ answer, draft = answer }] = JSON.parse(
    (await downloadFrom(page, button(page, "Export"))).buffer,
  ).puzzles;
  return draft;
}

test("with a solved puzzle open in two tabs, typing loses no letter and floods no history", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await openPuzzle(other);
  await openPuzzle(page);
  await pasteOver(page, SOLUTION);
  await expectVerdict(other, "solved");
  const comment = "// the quick brown fox jumps over the lazy dog";
  for (const delay of [15, 30, 60]) await page.keyboard.type(`${comment}\n`, { delay });
  await expectVerdict(page, "solved");
  await expect(await openHistory(page)).toHaveText([/^Latest solved answer/, /^Solved/]);
  await button(page, "Close").click();

  await other.bringToFront();
  await editorText(other).click();
  await other.keyboard.press("ControlOrMeta+End");
  await other.keyboard.type("// and back");
  await expect(editorText(page)).toContainText("and back");
  expect(await exportedCode(page)).toBe(`${SOLUTION}${`${comment}\n`.repeat(3)}// and back`);
});

test("a paste, an undo, a reset and Reset progress keep what they replace, until its owner deletes it", async ({
  page,
}) => {
  await openPuzzle(page);
  await pasteOver(page, SOLUTION);
  await expectVerdict(page, "solved");
  await pasteOver(page, LONG);
  await expect(editorText(page)).toContainText("long399");
  await page.keyboard.press("ControlOrMeta+Z");
  await expectVerdict(page, "solved");
  await page.keyboard.type("// later");
  await button(page, "Reset").dblclick();
  await pasteOver(page, "// latest");
  await page.goto("./#/sample");
  await button(page, "Reset progress").click();
  await button(page, "Reset").click();
  await expect(page.getByText("0 of 3 solved")).toBeVisible();

  await openPuzzle(page);
  await page.reload();
  const versions = await openHistory(page);
  const difference = page.getByRole("region", { name: "Difference" });
  await expect(versions).toHaveCount(4);
  for (const [at, text] of ["// latest", "// later", "T extends", "long399"].entries()) {
    await versions.nth(at).click();
    await expect(difference.locator('[data-change="ins"]').filter({ hasText: text })).toHaveCount(1);
  }
  await button(page, "Delete this version").click();
  await button(page, "Yes, delete it for good").click();
  await expect(versions).toHaveCount(3);
  await button(page, "Close").click();
  await bringBack(page, "Solved");
  await expectVerdict(page, "solved");

  await page.goto("./#/sample");
  await button(page, "Reset progress").click();
  await page.getByLabel("Delete the histories too").check();
  await button(page, "Delete for good").click();
  await openPuzzle(page);
  await editorText(page).click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(await openHistory(page)).toHaveCount(0);
  expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain("savedAt");
});

test("a shared attempt takes the place of neither your answer nor your code, and what you type in it is kept", async ({
  page,
}) => {
  await openPuzzle(page);
  await pasteOver(page, `// theirs\n${SOLUTION.replaceAll(/\bT\b/g, "Item")}`);
  await button(page, "Share").click();
  const link = await page.getByLabel("Link").inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await pasteOver(page, SOLUTION);
  await expectVerdict(page, "solved");
  await page.keyboard.type("broken");

  await page.goto(link);
  await expect(editorText(page)).toContainText("theirs");
  await editorText(page).click();
  await page.keyboard.type("tinkered");
  await page.reload();
  await button(page, "Make this my draft").click();
  await expect(button(page, "Share")).toBeVisible();
  await expectVerdict(page, "solved");
  await expect(await openHistory(page)).toHaveText([
    /^Solved/,
    /^Before a shared/,
    /^A shared attempt that you/,
    /^Solved/,
  ]);
});

sampleTest(
  "a puzzle that is left before its verdict arrives is solved all the same",
  async ({ page, host }) => {
    // Monaco is held back too, since it would lose or indent the keys if it arrived among them.
    host.intercept = (name) => /worker|MonacoEditor/.test(name);
    await page.goto("./#/sample/newest");
    await page.getByRole("textbox", { name: "Your code" }).focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.insertText(SOLUTION);
    await expectVerdict(page, "checking");
    await page.goto("about:blank");
    host.intercept = undefined;
    await page.goto("./#/sample");
    await expect(page.getByText("1 of 3 solved")).toBeVisible();
  },
);

sampleTest(
  "a backup that is dropped on the catalogue brings histories, pieces, packs and drafts",
  async ({ page, browser, host }) => {
    await openZip(page, courseFiles());
    await page.getByRole("heading", { name: "Course pack" }).waitFor();
    await openPuzzle(page, "course/newest");
    await pasteOver(page, "// first idea");
    await button(page, "Reset").click();
    await page.goto("./#/.play");
    await pasteOver(page, "type Mine = 1;");
    await button(page, "Make this a puzzle").click();
    await button(page, "Export zip").waitFor();
    await page.goto("./#/");
    const backup = await downloadFrom(page, button(page, "Back up progress"));

    const elsewhere = await browser.newPage({ baseURL: host.url, serviceWorkers: "block" });
    await elsewhere.goto("./");
    await button(elsewhere, "Back up progress").waitFor();
    await drop(elsewhere, backup);
    await expect(elsewhere.getByRole("alert")).toContainText(
      "1 puzzle, 1 playground piece, 1 opened pack, and 1 pack draft",
    );
    await drop(elsewhere, backup);
    await expect(elsewhere.getByRole("alert")).toContainText("already here");
    await elsewhere.reload();
    const again = await downloadFrom(elsewhere, button(elsewhere, "Back up progress"));
    expect(JSON.parse(again.buffer)).toEqual(JSON.parse(backup.buffer));
    await elsewhere.close();
  },
);

test("an undo in another tab does not bring back code that was deleted for good", async ({
  page,
  context,
}) => {
  await openPuzzle(page, "sample/kennel");
  await pasteOver(page, "// private, and left");
  await openPuzzle(page);
  await pasteOver(page, "// private, and on show");
  await expect(editorText(page)).toContainText("private");

  const other = await context.newPage();
  await other.goto("./#/sample");
  await button(other, "Reset progress").click();
  await other.getByLabel("Delete the histories too").check();
  await button(other, "Delete for good").click();

  await page.bringToFront();
  for (const route of ["sample/newest", "sample/kennel"]) {
    if (!page.url().endsWith(route)) await openPuzzle(page, route);
    await expect(editorText(page)).not.toContainText("private");
    await editorText(page).click();
    await page.keyboard.press("ControlOrMeta+Z");
    await page.keyboard.type("0123");
    await expect(editorText(page)).toContainText("0123");
    expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain("private");
  }
});
