import lzString from "lz-string";
import { openPuzzle, paste, sample } from "./support/solve-page";
import { expect, sampleTest as test, warmTest } from "./support/test";

const editorText = (page) => page.locator(".monaco-editor .view-lines");
const tab = (page, name) => page.getByRole("tab", { name });

async function type(page, text) {
  await page.locator('[data-editor="monaco"] .view-lines').click();
  await page.keyboard.press("ControlOrMeta+A");
  await paste(page, text);
}

test("a newcomer reads an error, opens a hint, steps through a type and runs the code", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Playground" }).click();
  await expect(page.locator("[data-diagnostic]")).toContainText("Why: One call has one T");

  await page.locator(".inlay-hint").last().click();
  await expect(page.getByRole("list", { name: "Candidates for T" })).toContainText(
    /1 offers 1 chosen.*"x" does not fit/,
  );
  await expect(page.locator(".traced-code")).toHaveCount(2);
  await page.getByLabel("Show inferred types in the editor").uncheck();
  await expect(page.locator(".inlay-hint")).toHaveCount(0);

  await tab(page, "Step through a type").click();
  await page.getByRole("button", { name: "Forward" }).click();
  await expect(page.locator("[aria-current=step]")).toContainText("T is a union");
  await page.getByRole("button", { name: "Parts of step 2" }).click();
  await page.getByRole("button", { name: "Forward" }).click();
  await expect(page.locator("[aria-current=step]")).toHaveText("Result: string | number");

  await type(page, 'console.log("hello"); throw new Error("stop");');
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.getByRole("log")).toContainText(/hello.*Error: stop/s);
});

test("code is saved, shared, kept when a link is edited, and carried to the author page", async ({
  page,
}) => {
  await page.goto("./#/.play");
  await type(page, "const mine = 1;");
  await page.reload();
  await expect(editorText(page)).toContainText("const mine = 1;");
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  await page.goto(`./#code/${lzString.compressToEncodedURIComponent("const theirs = 2;")}`);
  await expect(editorText(page)).toContainText("const theirs = 2;");
  await type(page, "const edited = 3;");
  await page.getByRole("button", { name: "Open…" }).click();
  await page.getByRole("link", { name: "const mine = 1;" }).click();
  await expect(editorText(page)).toContainText("const mine = 1;");

  await page.goto("./#/.play?code=1.cut");
  await expect(page.getByRole("alert").filter({ hasText: "cut short" })).toBeVisible();
  await page.goto(link);
  await page.getByRole("button", { name: "Make this a puzzle" }).dblclick();
  await page.getByRole("button", { name: "puzzle.ts" }).click();
  await expect(editorText(page).first()).toContainText("const mine = 1;");
  await page.getByText("Your packs").click();
  await expect(page.locator(".pack-draft")).toHaveCount(1);
});

warmTest(
  "a puzzle has the trace too, and its attempt opens in the playground with its library",
  async ({ page }) => {
    await openPuzzle(page);
    await type(page, `${sample("newest/solution.ts")}\nnew Set([1]);`);
    await tab(page, "Trace").click();
    await expect(page.locator("[data-call]").last()).toContainText("new Set<number>");
    await page.getByRole("button", { name: "Playground" }).click();
    await expect(page.getByText("The compiler has no complaint.")).toBeVisible();
    await expect(page.getByText("library.ts, from the puzzle")).toBeVisible();
  },
);

warmTest("a list that is cut says how many more there are", async ({ page }) => {
  const line = (at) => `class A${at} { a: string = new Set([[1].map(Number), new Set([1])]) }\n//    ^?`;
  const code = Array.from({ length: 102 }, (_, at) => line(at)).join("\n");
  await page.goto(`./#code/${lzString.compressToEncodedURIComponent(code)}`);
  await expect(page.getByText("and 62 more errors")).toBeVisible();
  await expect(tab(page, "Errors")).toContainText("102");
  await tab(page, "Types").click();
  await expect(page.getByText("and 42 more types")).toBeVisible();
  await tab(page, "Trace").click();
  await expect(page.getByText("and 6 more calls")).toBeVisible();
  await tab(page, "Step through a type").click();
  await expect(page.getByText("and 62 more // ^? comments")).toBeVisible();
});
