/** Solves every puzzle in the real editor: the bundled packs, or the one that `COVARY_PACK` names. */
import { listPuzzles, openPuzzle } from "../src/playwright";
import { bundledPackPaths } from "../src/testing/bundled-packs";
import { expect, siteWith, test as bundledTest } from "./support/test";

const chosen = process.env.COVARY_PACK;
const test = chosen ? bundledTest.extend({ siteFolder: siteWith(chosen) }) : bundledTest;

async function solveIn(page, { route, title, errors, solutions, wrongAnswers }) {
  const puzzle = await openPuzzle(page, route);
  await expect(page.getByRole("heading", { level: 1 }).first()).toHaveText(title);
  expect(await puzzle.verdict(), route).toMatchObject({ status: "unsolved", errors });
  await expect(page.locator('[data-diagnostic="new"]')).toHaveCount(0);
  await expect(page.locator("[data-next]"), route).toBeInViewport({ ratio: 1 });
  if (!chosen)
    expect((await page.locator("[data-verdict]").innerText()).split(/\s+/).length, route).toBeLessThanOrEqual(
      200,
    );

  // Other tests judge every answer of the bundled packs, and faster.
  const tried = (answers) => (chosen ? answers : answers.slice(0, 1));
  for (const { file, code } of tried(wrongAnswers)) {
    await puzzle.enter(code);
    expect((await puzzle.verdict()).status, file).not.toBe("solved");
  }
  test.skip(solutions.length === 0, "The puzzle has no solution to enter.");
  for (const { file, code } of tried(solutions)) {
    await puzzle.enter(code);
    expect(await puzzle.verdict(), file).toMatchObject({ status: "solved", errors: [], next: undefined });
  }
}

if (chosen) for (const puzzle of listPuzzles(chosen)) test(puzzle.route, ({ page }) => solveIn(page, puzzle));
// Starting the compiler takes longer than a puzzle does, so the bundled ones share a tab.
else
  for (const path of bundledPackPaths)
    test(path, async ({ page }) => {
      test.slow();
      for (const puzzle of listPuzzles(path)) await test.step(puzzle.route, () => solveIn(page, puzzle));
    });
