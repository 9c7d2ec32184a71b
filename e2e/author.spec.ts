import { readFileSync } from "node:fs";
import { writeFiles } from "../src/cli/output";
import { withPuzzleRemoved } from "../src/pack/manifest-edit";
import { courseFiles, downloadFrom, filesIn } from "./support/packs";
import { enter, region } from "./support/solve-page";
import { covary, expect, sampleTest as test } from "./support/test";

const expectAudit = (page, state) => expect(region(page, "Verify")).toHaveAttribute("data-verify", state);
const file = (page, name) =>
  page.getByRole("navigation", { name: "Files" }).getByRole("button", { name, exact: true });

const manifestIn = (zip) => Buffer.from(filesIn(zip.buffer).get("pack.yaml")).toString();

async function answer(page, label, text) {
  await page.getByRole("dialog").getByLabel(label).fill(text);
  await page.keyboard.press("Enter");
}

async function edit(page, name, text) {
  await file(page, name).click();
  await expect(region(page, "Editor").locator(".view-lines")).toBeVisible();
  await enter(page, text);
}

async function exported(page, choice) {
  await page.getByRole("button", { name: "Export zip" }).click();
  return downloadFrom(page, page.getByRole("button", { name: choice }));
}

test("a pack is written, previewed, audited and saved as it is typed", async ({ page }, info) => {
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await answer(page, "Title", "Week 3");
  await expectAudit(page, "ok");

  const story = page.getByRole("textbox", { name: "first-puzzle/puzzle.md" });
  await story.fill((await story.inputValue()).replace("should pick the bargain", "**must** find the steal"));
  await expect(region(page, "Learner's preview")).toContainText("must find the steal");

  await edit(page, "puzzle.ts", "export function cheapest(items: Missing[]) {\n  return items[0];\n}\n");
  await expect(region(page, "Learner's preview")).toContainText("TS2304");
  await edit(page, "more-checks.ts", "");
  await edit(page, "checks.ts", 'import { cheapest } from "./puzzle";\ncheapest([]);\n');
  await expectAudit(page, "errors");
  await expect(region(page, "Verify")).toContainText(
    "wrong.not-generic.ts: is a wrong answer, but the judge accepts it",
  );
  await expect(region(page, "Verify")).toContainText("is too weak");

  await page.reload();
  await file(page, "puzzle.md").click();
  await expect(story).toHaveValue(/errors: \[2304\][^]*find the steal/);
  const zip = await exported(page, "Save a backup");
  expect(zip.name).toBe("week-3-backup.zip");
  writeFiles(info.outputPath("pack"), filesIn(zip.buffer));
  expect(readFileSync(info.outputPath("pack/first-puzzle/checks.ts"), "utf8")).toContain("cheapest([]);");
});

test("a puzzle starts from a copy of any other, and can be renamed and given answers", async ({ page }) => {
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await answer(page, "Title", "Copies");
  await file(page, "Add puzzle").click();
  await page.getByLabel("Start from").selectOption({ label: "Dogs only" });
  await page.evaluate(() => {
    const watch = () => (window.isAlarmed ||= document.body.textContent.includes("is missing"));
    new MutationObserver(watch).observe(document.body, { subtree: true, childList: true });
  });
  await answer(page, "Name", "My kennel");
  await expect(page.getByRole("textbox", { name: "my-kennel/puzzle.md" })).toHaveValue(/title: Dogs only/);
  await expectAudit(page, "ok");

  expect(await page.evaluate(() => window.isAlarmed)).toBe(false);
  await file(page, "Rename puzzle").click();
  await answer(page, "Id", "pound");
  await file(page, "Add solution").click();
  await answer(page, "A short name", "Not yet");
  await expect(region(page, "Verify")).toContainText(
    "pound/solution.not-yet.ts: is a solution, but the judge rejects it",
  );
  await file(page, "Remove this file").click();
  await page.getByRole("dialog").getByRole("button", { name: "Remove" }).click();
  await file(page, "pack.yaml").click();
  await expect(page.getByRole("textbox", { name: "pack.yaml" })).toHaveValue(/\[first-puzzle, pound\]/);
  await expectAudit(page, "ok");
});

test("a code file keeps its undo history while another is open, and Export says whether the pack verifies", async ({
  page,
}) => {
  const code = region(page, "Editor").locator(".view-lines");
  const exportSays = async (text) => {
    await page.getByRole("button", { name: "Export zip" }).click();
    await expect(page.getByRole("dialog").getByRole("status")).toContainText(text);
    await page.getByRole("button", { name: "Cancel" }).click();
  };
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await answer(page, "Title", "Slips");
  await edit(page, "checks.ts", "slip");
  await exportSays("1 error");

  await file(page, "puzzle.ts").click();
  await expect(code).toContainText("function cheapest");
  await file(page, "checks.ts").click();
  await expect(region(page, "Editor").getByRole("textbox", { name: "Your code, checks.ts" })).toBeAttached();
  await expect(code).toHaveText("slip");
  await code.click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(code).toContainText("covary/checks");
  await exportSays("The pack verifies");
});

test("more-checks.ts is edited with its own squiggles, and can stay out of the export", async ({ page }) => {
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await answer(page, "Title", "Marked");
  await edit(page, "more-checks.ts", 'import { cheapest } from "./puzzle";\ncheapest(1);\n');
  await expect(region(page, "Editor").locator(".squiggly-error")).toHaveCount(1);
  await expect(region(page, "Verify")).toContainText("more-checks.ts:2");

  await page.getByRole("button", { name: "Export zip" }).click();
  await page.getByLabel("Leave more-checks.ts out").check();
  const handout = await downloadFrom(page, page.getByRole("button", { name: "Save the hand-out" }));
  const checksIn = (zip) => [...filesIn(zip.buffer).keys()].filter((path) => path.includes("checks"));
  expect(checksIn(handout)).toEqual(["first-puzzle/checks.ts"]);
  const backup = await exported(page, "Save a backup");
  expect(checksIn(backup)).toEqual(["first-puzzle/checks.ts", "first-puzzle/more-checks.ts"]);
  expect(manifestIn(backup)).not.toContain("withheld");

  // A draft that began as the hand-out goes on saying what it lacks.
  await page.getByRole("button", { name: "Your packs" }).click();
  await page.getByLabel("Edit a zip").setInputFiles(handout);
  await file(page, "pack.yaml").click();
  await expect(region(page, "Verify")).toContainText("handed out without more-checks.ts");
  for (const choice of ["Save a backup", "Save the hand-out"])
    expect(manifestIn(await exported(page, choice))).toContain("withheld: [more-checks]");
});

test("the hand-out is the command line's zip, and the backup has even an unlisted puzzle", async ({
  page,
}, info) => {
  const folder = info.outputPath("pack");
  const files = courseFiles({
    "newest/puzzle.ts": (text) => text.replaceAll("\n", "\r\n"),
    "pack.yaml": (text) => withPuzzleRemoved(text, "kennel"),
  });
  writeFiles(folder, files);
  await page.goto("./#/.author");
  await page.getByLabel("Edit a folder").setInputFiles(folder);
  const pathsIn = (zip) => [...filesIn(zip.buffer).keys()];
  const handout = async () => {
    covary("zip", folder, "--out", info.outputPath("cli.zip"), "--force");
    const zip = await exported(page, "Save the hand-out");
    expect(zip.buffer).toEqual(readFileSync(info.outputPath("cli.zip")));
    return pathsIn(zip).filter((path) => /kennel|newest\/solution\.ts/.test(path));
  };
  expect(await handout()).toEqual([]);
  const backup = await exported(page, "Save a backup");
  expect(pathsIn(backup)).toEqual([...files.keys()].sort());

  const shown = `${manifestIn(backup)}solutions: shown\n`;
  writeFiles(folder, new Map([["pack.yaml", shown]]));
  await file(page, "pack.yaml").click();
  await page.getByRole("textbox", { name: "pack.yaml" }).fill(shown);
  expect(await handout()).toEqual(["newest/solution.ts"]);
});

async function beginPack(page) {
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await answer(page, "Title", "Drafts");
}

async function secondTab(page) {
  const other = await page.context().newPage();
  await other.goto("./#/.author");
  await other.locator(".pack-draft").click();
  return other;
}

test("the caret and Ctrl+Z outlast a refilled `errors` line and another tab's edit", async ({ page }) => {
  const storyIn = (tab) => tab.getByRole("textbox", { name: "first-puzzle/puzzle.md" });
  const story = storyIn(page);
  const select = (pattern) =>
    story.evaluate((area, source) => {
      const { index, 0: match } = new RegExp(source).exec(area.value);
      area.focus();
      area.setSelectionRange(index, index + match.length);
    }, pattern.source);
  await beginPack(page);
  await expectAudit(page, "ok");
  const original = await story.inputValue();
  await select(/errors:.*\n/);
  await page.keyboard.press("Delete");
  await select(/bargain/);
  await page.keyboard.type("st");
  await expect(story).toHaveValue(/errors: \[\d/);
  await page.keyboard.type("eal");
  await expect(story).toHaveValue(/pick the steal/);
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(story).toHaveValue(/errors: \[\d[^]*pick the bargain/);
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(story).toHaveValue(original);
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await page.keyboard.press("ControlOrMeta+Shift+Z");
  await expect(story).toHaveValue(/errors: \[\d[^]*pick the steal/);

  const other = await secondTab(page);
  await storyIn(other).fill(`${(await story.inputValue()).replace("title: ", "title: New ")}The end.`);
  await expect(story).toHaveValue(/title: New/);
  await page.keyboard.type("s");
  await expect(story).toHaveValue(/title: New[^]*pick the steals[^]*The end\.$/);

  const code = region(page, "Editor").locator(".view-lines");
  await edit(page, "solution.ts", "// one\n// two");
  await page.keyboard.press("ArrowLeft");
  await edit(other, "solution.ts", "// zero\n// one\n// two");
  await expect(code).toContainText("zero");
  await page.keyboard.type("__");
  await expect(code).toContainText("tw__o");
});

test("a reload, Back and Forward return to the same file", async ({ page }) => {
  const heading = region(page, "Editor").getByRole("heading");
  await page.goto("./");
  await beginPack(page);
  await file(page, "checks.ts").click();
  await page.reload();
  await expect(heading).toHaveText("first-puzzle/checks.ts");
  await page.goBack();
  await expect(page.getByRole("searchbox")).toBeVisible();
  await page.goForward();
  await expect(heading).toHaveText("first-puzzle/checks.ts");
  await file(page, "solution.ts").click();
  await page.getByRole("link", { name: "Covary, all puzzles" }).click();
  await expect(page.getByRole("searchbox")).toBeVisible();
  await page.goBack();
  await expect(heading).toHaveText("first-puzzle/solution.ts");
});

test("a question about a file closes when another tab renames its puzzle", async ({ page }) => {
  await beginPack(page);
  await file(page, "solution.ts").click();
  await file(page, "Remove this file").click();
  await expect(page.getByRole("dialog")).toContainText("Remove solution.ts?");
  const other = await secondTab(page);
  await file(other, "Rename puzzle").click();
  await answer(other, "Id", "renamed");
  await expect(page.getByRole("textbox", { name: "pack.yaml" })).toHaveValue(/renamed/);
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("what is typed in pack.yaml while a puzzle to copy downloads is kept", async ({ page }) => {
  const manifest = page.getByRole("textbox", { name: "pack.yaml" });
  await beginPack(page);
  await page.route(/kennel\.json/, async (route) => {
    await manifest.press("ControlOrMeta+End");
    await page.keyboard.type("# mine");
    await route.continue();
  });
  await file(page, "pack.yaml").click();
  await file(page, "Add puzzle").click();
  await page.getByLabel("Start from").selectOption({ label: "Dogs only" });
  await answer(page, "Name", "Copy");
  await page.getByRole("textbox", { name: "copy/puzzle.md" }).waitFor();
  await file(page, "pack.yaml").click();
  await expect(manifest).toHaveValue(/copy[^]*# mine/);
});
