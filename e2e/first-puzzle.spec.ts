import { readFileSync } from "node:fs";
import { enter, expectVerdict, openPuzzle, region } from "./support/solve-page";
import { expect, test, warmBundledTest } from "./support/test";

const solution = readFileSync("puzzles/foundations/echo-back/solution.ts", "utf8");

warmBundledTest("the completion list keeps clear of the way on", async ({ page }) => {
  const list = page.locator(".suggest-widget");
  const onward = page.getByRole("link", { name: "Next puzzle" });
  const finishByTyping = async () => {
    await enter(page, solution.replace("): T {", "):  {"));
    for (const key of ["ControlOrMeta+Home", "End", "ArrowLeft", "ArrowLeft", "T"])
      await page.keyboard.press(key);
    await expectVerdict(page, "solved");
    await expect(list).toContainText("TemplateStringsArray");
  };
  await page.setViewportSize({ width: 1280, height: 800 });
  await openPuzzle(page, "foundations/echo-back");
  await finishByTyping();
  const [popup, verdict] = await Promise.all([list.boundingBox(), region(page, "Verdict").boundingBox()]);
  expect(popup.x + popup.width).toBeLessThanOrEqual(verdict.x);

  // Here the verdict is under the editor, and the list hangs over it.
  await page.setViewportSize({ width: 900, height: 540 });
  await page.getByRole("separator", { name: "Height of the verdict" }).press("End");
  await finishByTyping();
  await onward.click({ position: { x: 20, y: 10 } });
  await expect(page).not.toHaveURL(/echo-back/);
});

test("a log is shown where no test runs the code", async ({ page, host }) => {
  const asked = [];
  host.intercept = (name) => void asked.push(name);
  const output = region(page, "Output");
  await openPuzzle(page, "foundations/echo-back");
  await enter(page, solution);
  await expectVerdict(page, "solved");
  expect(asked.filter((name) => name.includes("AttemptOutput"))).toEqual([]);

  await enter(page, `${solution}console.log(shout, echo([1]));`);
  await expect(output.locator("pre")).toHaveText("HELLO [1]");
  await expectVerdict(page, "solved");
  expect(asked).toContainEqual(expect.stringContaining("AttemptOutput"));
  await enter(page, `${solution}export const loud = () => console.log(shout);`);
  await expect(output).toContainText("Nothing was printed");
  await enter(page, solution);
  await expect(output).toHaveCount(0);
});
