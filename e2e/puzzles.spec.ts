/** Solves every puzzle in the real editor: the bundled packs, or the one that `COVARY_PACK` names. */
import { basename } from "node:path";
import { packPaths } from "../src/cli/bundled-packs";
import { listPuzzles, openPuzzle } from "../src/playwright";
import { expectToFitPhone, PHONE } from "./support/phone";
import { expectVerdict, paste } from "./support/solve-page";
import { expect, siteWith, test, warmBundledTest } from "./support/test";

async function openStarter(page, { route, title, errors }) {
  const puzzle = await openPuzzle(page, route);
  await expect(page.getByRole("heading", { level: 1 }).first()).toHaveText(title);
  expect(await puzzle.verdict(), route).toMatchObject({ status: "unsolved", errors });
  await expect(page.locator('[data-diagnostic="new"]')).toHaveCount(0);
  await expect(page.locator("[data-next]"), route).toBeInViewport({ ratio: 1 });
  return puzzle;
}

const SOLVED = { status: "solved", errors: [], next: undefined };

const chosen = process.env.COVARY_PACK;
if (chosen) {
  const chosenTest = test.extend({ siteFolder: siteWith(chosen) });
  for (const listed of listPuzzles(chosen))
    chosenTest(listed.route, async ({ page }) => {
      const puzzle = await openStarter(page, listed);
      for (const { file, code } of listed.wrongAnswers) {
        await puzzle.enter(code);
        expect((await puzzle.verdict()).status, file).not.toBe("solved");
      }
      test.skip(listed.solutions.length === 0, "The puzzle has no solution to enter.");
      for (const { file, code } of listed.solutions) {
        await puzzle.enter(code);
        expect(await puzzle.verdict(), file).toMatchObject(SOLVED);
      }
    });
} else {
  // `verify` judges the other answers of the bundled packs, and faster.
  for (const path of packPaths([]))
    warmBundledTest(
      `every puzzle of ${basename(path)} is solved, and fits a phone`,
      async ({ page, viewport }) => {
        test.slow();
        for (const listed of listPuzzles(path))
          await test.step(listed.route, async () => {
            await page.setViewportSize(viewport);
            const puzzle = await openStarter(page, listed);
            const words = (await page.locator("[data-verdict]").innerText()).split(/\s+/);
            expect(words.length).toBeLessThanOrEqual(200);
            await page.setViewportSize(PHONE);
            await expectToFitPhone(page);
            // `enter` also reads the code back, which doubles its cost. Here a lost paste leaves the puzzle unsolved.
            await page.locator('.code-pane [data-editor="monaco"] [role="textbox"]').press("ControlOrMeta+A");
            await paste(page, listed.solutions[0].code);
            await expectVerdict(page, "solved");
            expect(await puzzle.verdict()).toMatchObject(SOLVED);
            await expectToFitPhone(page);
          });
      },
    );
}
