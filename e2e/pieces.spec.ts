/** The playground's pieces, with real keys and the real clipboard. */
import lzString from "lz-string";
import { bringBack, openHistory, pasteOver } from "./support/solve-page";
import { expect, warmTest as test } from "./support/test";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const code = (page) => page.locator('[data-editor="monaco"] .view-lines');
const program = (name) => Array.from({ length: 300 }, (_, at) => `type ${name}${at} = ${at};`).join("\n");

async function open(page, name) {
  await button(page, "Open…").click();
  await page.getByRole("link", { name }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
}

async function typeAtStart(page, text) {
  await code(page).click();
  await page.keyboard.press("ControlOrMeta+Home");
  await page.keyboard.type(text);
}

test("each piece has its own code, undo, options and address", async ({ page, context }) => {
  await page.goto("./#/.play");
  await open(page, "New piece");
  await pasteOver(page, program("First"));
  await pasteOver(page, program("Second"));
  await button(page, "Options").click();
  await page.getByLabel("strict", { exact: true }).uncheck();
  await button(page, "Done").click();

  await open(page, "A mapped type");
  await expect(code(page)).toContainText("Getters");
  await open(page, "type Second0");
  await expect(code(page)).toContainText("Second0");
  await code(page).click();
  await page.keyboard.press("ControlOrMeta+Z");
  await expect(code(page)).toContainText("First");
  await page.reload();
  await bringBack(page, "written over");
  await expect(code(page)).toContainText("Second");

  await page.goBack();
  await expect(code(page)).toContainText("Getters");
  await typeAtStart(page, "// mine ");
  await page.reload();
  await expect(code(page)).toContainText("// mine type Getters");
  await button(page, "Options").click();
  await expect(page.getByLabel("strict", { exact: true })).toBeChecked();
  await button(page, "Done").click();

  const other = await context.newPage();
  await other.goto("./#/.play");
  await pasteOver(other, program("Third"));
  await expect(code(page)).toContainText("Third");
  await page.bringToFront();
  await bringBack(page, /written over|another tab/);
  await expect(code(page)).toContainText("// mine type Getters");
});

test("pieces have no limit, and are renamed and deleted from the keyboard", async ({ page }) => {
  const link = `./#code/${lzString.compressToEncodedURIComponent("type Theirs = 1;")}`;
  for (let count = 0; count < 11; count++) {
    await page.goto(link);
    await expect(code(page)).toHaveText("type Theirs = 1;");
    await typeAtStart(page, `${count};`);
    await expect(page).toHaveURL(/piece=/);
  }
  await button(page, "Open…").press("ArrowDown");
  await expect(page.getByRole("link", { name: /;type Theirs/ })).toHaveCount(11);
  await expect(page.getByRole("link", { name: "A mapped type" })).toBeInViewport({ ratio: 0.9 });
  for (const key of ["ArrowDown", "Tab", "Enter", "ControlOrMeta+A"]) await page.keyboard.press(key);
  await page.keyboard.type("<b>Mine</b>\n");
  await button(page, "Delete <b>Mine</b>").click();
  await button(page, "Delete").click();
  await expect(code(page)).toHaveText("9;type Theirs = 1;");
});

test("a long link is pasted whole", async ({ page }) => {
  await page.goto("./#/.play");
  await button(page, "Open…").click();
  await page.getByLabel("A TypeScript Playground link").focus();
  const packed = lzString.compressToEncodedURIComponent(`${program("Linked")}\nconst last: string = 1;`);
  await page.keyboard.insertText(`https://www.typescriptlang.org/play?#code/${packed}`);
  await page.keyboard.press("Enter");
  await expect(page.locator("[data-diagnostic]")).toContainText("line 301");
});

test("a piece that is deleted in another tab says so, and an undo does not bring it back", async ({
  page,
  context,
}) => {
  await page.goto("./#/.play");
  await pasteOver(page, "type Secret = 1;");
  await expect(page).toHaveURL(/piece=/);
  const other = await context.newPage();
  await other.goto("./#/.play");
  await button(other, "Open…").click();
  await button(other, "Delete type Secret = 1;").click();
  await button(other, "Delete").click();

  await page.bringToFront();
  await expect(page.getByText("That piece was deleted")).toBeVisible();
  await expect(code(page)).toHaveText("");
  await code(page).click();
  await page.keyboard.press("ControlOrMeta+Z");
  await page.keyboard.type("1;");
  await expect(code(page)).toHaveText("1;");
  await expect(page.getByText("That piece was deleted")).toHaveCount(0);
  expect(await page.evaluate(() => Object.values(localStorage).join())).not.toContain("Secret");
});

test("History counts a version's lines, and folds those of a short one that are the same", async ({
  page,
}) => {
  const lines = program("Line").split("\n").slice(0, 12).join("\n");
  await page.goto("./#/.play?new");
  await pasteOver(page, `${lines}\n`);
  await pasteOver(page, `${lines}\ntype Last = 1;`);
  await expect(await openHistory(page)).toHaveText([/ · 12 lines$/]);
  await expect(page.getByRole("region", { name: "Difference" }).locator("tbody tr")).toHaveText([
    "10 lines are the same",
    /Line10/,
    /Line11/,
    /Last/,
  ]);
});

test("the header marks the playground whatever its address names", async ({ page }) => {
  await page.goto("./#/.play?new");
  await expect(page.getByRole("link", { name: "Playground" })).toHaveAttribute("aria-current", "page");
});
