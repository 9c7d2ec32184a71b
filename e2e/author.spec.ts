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
  await expect(region(page, "Editor").locator('[data-editor="monaco"]')).toBeVisible();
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
