import {
  bringBack,
  editorText,
  enter,
  expectVerdict,
  openPuzzle,
  region,
  sample,
  solve,
} from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

warmTest("the story, the editor and the verdict are in view together", async ({ page }) => {
  await openPuzzle(page);
  for (const name of ["Story", "Code", "Verdict"])
    await expect(region(page, name)).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".squiggly-error")).toHaveCount(2);
});

warmTest("typing the fix solves the puzzle, and shows the explanation and Next", async ({ page }) => {
  await openPuzzle(page);
  await expect(page.getByText("A constraint gives the body")).toBeHidden();
  await editorText(page).click();
  await page.keyboard.press("ControlOrMeta+Home");
  for (let step = 0; step < "export function newest<T".length; step++)
    await page.keyboard.press("ArrowRight");
  await page.keyboard.type(" extends { savedAt: number }");
  await expectVerdict(page, "solved");
  await expect(page.locator('[data-diagnostic="removed"]')).toHaveCount(3);
  await expect(page.locator('[data-goal="met"]')).toHaveCount(3);
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
  await expect(page.getByText("A constraint gives the body")).toBeVisible();

  await page.getByRole("link", { name: "Next puzzle" }).click();
  await expect(page).toHaveURL(/#\/sample\/first-of$/);
  await expectVerdict(page, "unsolved");
  await solve(page, "first-of/solution.ts");
  await page.goBack();
  await expect(page.getByRole("heading", { name: "The newer of two" })).toBeVisible();
  await expectVerdict(page, "solved");
});

warmTest("every edit makes the verdict `checking` until that text has been judged", async ({ page }) => {
  await openPuzzle(page);
  await solve(page);
  await page.evaluate(() => {
    const pane = document.querySelector("[data-verdict]");
    window.seen = [];
    new MutationObserver(() => window.seen.push(pane.dataset.verdict)).observe(pane, {
      attributeFilter: ["data-verdict"],
    });
  });
  await page.keyboard.type("x");
  await expectVerdict(page, "unsolved");
  expect(await page.evaluate(() => window.seen)).toEqual(["checking", "unsolved"]);
});

warmTest("a cast is named, marked and explained, and a click goes to it", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, `${sample("newest/solution.ts")}export const when = "soon" as unknown as number;`);
  await expect(page.getByRole("heading", { name: "Silenced, not fixed" })).toBeVisible();
  await expectVerdict(page, "unsolved");
  await expect(page.locator(".squiggly-warning")).toHaveCount(1);
  await page.getByRole("tab", { name: "checks.ts" }).click();
  await expect(page.locator("[data-next]")).toContainText("take unknown for number on trust");
  await page.locator("[data-next]").getByRole("button", { name: "puzzle.ts:" }).click();
  await page.keyboard.type("satisfies unknown");
  await expectVerdict(page, "solved");
});

warmTest("a cast with no `as` in it is called what it is", async ({ page }) => {
  await openPuzzle(page);
  const disguise = "export const days: number[] = [];\nconst all: unknown[] = days;\nall.push('soon');";
  await enter(page, sample("newest/solution.ts") + disguise);
  await expect(region(page, "Escape hatches")).toContainText(
    /Cast in disguise.*days\.push takes only number/,
  );
  await expectVerdict(page, "unsolved");
});

warmTest("new errors stand apart from the expected ones", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, `const extra: string = 1;\n${sample("newest/puzzle.ts").replace("b.savedAt", "0")}`);
  await region(page, "New errors").getByText("New errors").click();
  await expect(region(page, "New errors").getByRole("listitem")).toHaveText([/TS2322/]);
  await expect(page.locator('[data-diagnostic="remaining"]')).toHaveCount(2);
  await expect(page.locator('[data-diagnostic="removed"]')).toHaveCount(1);
});

warmTest("checks and library are read-only, and a goal leads into the checks", async ({ page }) => {
  await openPuzzle(page);
  await region(page, "Goals").getByText("Goals").click();
  await page.getByRole("button", { name: /Not met.*things with no date/ }).click();
  await expect(page.getByRole("tab", { name: "checks.ts" })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.type("zzz");
  await expect(editorText(page)).toContainText("@ts-expect-error");
  await page.getByRole("tab", { name: "library.ts" }).click();
  await editorText(page).click();
  await page.keyboard.type("zzz");
  await expect(editorText(page)).toContainText("Note");
  await expect(editorText(page)).not.toContainText("zzz");
});

test("hover, completion and signature help come from the judge's compiler", async ({ page }) => {
  const scripts = [];
  page.on("worker", (worker) => scripts.push(worker.url()));
  await openPuzzle(page);
  await enter(page, '"abc".');
  await page.keyboard.type("padSt");
  await expect(page.locator(".suggest-widget")).toContainText("padStart");
  await page.keyboard.press("Tab");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("maxLength: number");
  await page.keyboard.press("Escape");
  await editorText(page).getByText("padStart").hover();
  await expect(page.locator(".monaco-hover").filter({ hasText: "String.padStart" })).toContainText(
    "Pads the current string",
  );
  expect(scripts.filter((url) => /\bts\.worker/.test(url))).toEqual([]);
});

warmTest(
  "hints come one at a time, and stay with the draft and the result after a reload",
  async ({ page }) => {
    await openPuzzle(page);
    await page.getByRole("button", { name: "Show hint 1 of 2" }).click();
    await solve(page);
    await page.reload();
    await expectVerdict(page, "solved");
    await expect(page.getByText("What is known about")).toBeVisible();
    await expect(page.getByText("Ask for what you read")).toBeHidden();
    await page.getByRole("link", { name: "Covary" }).click();
    await expect(page.getByText("1 of 3 solved")).toBeVisible();
    await expect(page.getByRole("link", { name: /^Solved.*The newer of two/ })).toBeVisible();
  },
);

warmTest("a reset can be undone, by keyboard and after a reload", async ({ page }) => {
  await openPuzzle(page);
  await solve(page);
  await page.getByRole("button", { name: "Reset" }).click();
  await expectVerdict(page, "unsolved");
  await editorText(page).click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expectVerdict(page, "solved");

  await page.getByRole("button", { name: "Reset" }).click();
  await page.reload();
  await expectVerdict(page, "unsolved");
  await bringBack(page, "Before a reset");
  await expectVerdict(page, "solved");
});

warmTest("an empty editor and a syntax error are ordinary unsolved attempts", async ({ page }) => {
  await openPuzzle(page);
  await enter(page, "");
  await expect(region(page, "New errors")).toContainText("TS2306");
  await page.reload();
  await expect(region(page, "New errors")).toContainText("TS2306");
  await enter(page, "export function (");
  await expect(page.getByRole("status").first()).toContainText("syntax error");
  await expectVerdict(page, "unsolved");
  await expect(page.locator('[data-diagnostic="removed"]')).toHaveCount(0);
  await solve(page);
});

test("the theme follows the system until one is chosen", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openPuzzle(page);
  await expect(page.locator(".monaco-editor.vs-dark")).toBeVisible();
  await page.getByRole("button", { name: "Switch to the light theme" }).click();
  await page.reload();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "light");
});

warmTest(
  "find and the hover on an error work in the trimmed editor, free of the page's styles",
  async ({ page }) => {
    await openPuzzle(page);
    // Monaco shows a hover only after a move, and a single move can come before the editor has settled.
    await expect(async () => {
      await page.mouse.move(0, 0);
      await page.locator(".squiggly-error").first().hover({ force: true });
      await expect(page.locator(".monaco-hover:visible")).toContainText("does not promise 'savedAt'", {
        timeout: 3000,
      });
    }).toPass({ timeout: 25_000 });
    await editorText(page).click();
    await page.keyboard.press("ControlOrMeta+F");
    await page.getByRole("textbox", { name: "Find" }).fill("savedAt");
    await expect(page.locator(".matchesCount")).toContainText("of 2");
    await expect(page.getByRole("button", { name: "Next Match" })).toHaveCSS("border-top-width", "0px");
  },
);
