import { courseFiles, downloadFrom, openZip } from "./support/packs";
import { sample } from "./support/solve-page";
import { expect, sampleTest as test } from "./support/test";

test("after an update, Export counts only what passes now, and keeps the rest of the code", async ({
  page,
}) => {
  // Records as the first release left them, one of them for a puzzle that has since been renamed.
  const answer = sample("newest/solution.ts");
  await page.addInitScript(
    (record) => {
      for (const puzzle of ["newest", "renamed"])
        localStorage.setItem(`covary/progress/course/${puzzle}`, record);
    },
    JSON.stringify({ version: 1, answer, hints: 0, edited: 1 }),
  );
  const dialog = page.getByRole("dialog");
  const openExport = () => page.getByRole("button", { name: "Export work" }).click();
  await openZip(page, courseFiles());
  await expect(page.getByText("1 of 3 solved")).toBeVisible();
  await openExport();
  await expect(dialog).toContainText("1 solved, 0 started. It also holds your code for 1 puzzle");
  await dialog.getByRole("button", { name: "Cancel" }).click();

  await openZip(page, courseFiles({ "newest/checks.ts": (text) => `${text}\nnewest({}, {});\n` }));
  await page.getByRole("button", { name: /^Update/ }).click();
  await expect(page.getByText("0 of 3 solved")).toBeVisible();
  await openExport();
  await expect(dialog).toContainText("0 solved, 1 started");
  await dialog.getByLabel("Your name").fill("Kim");
  const file = await downloadFrom(page, dialog.getByRole("button", { name: "Export", exact: true }));
  expect(JSON.parse(file.buffer).puzzles.map((puzzle) => puzzle.answer)).toEqual([answer, answer]);
});
