import { readFileSync } from "node:fs";
import { expect, SAMPLE_PACK } from "./test";

export function sample(path) {
  return readFileSync(`${SAMPLE_PACK}/${path}`, "utf8");
}

export function expectVerdict(page, status) {
  return expect(page.locator("[data-verdict]")).toHaveAttribute("data-verdict", status);
}

export function editorText(page) {
  return page.locator(".code-pane .monaco-editor .view-lines");
}

/** A change of hash is no page load, so without this wait a test could still be looking at the page before. */
export async function visit(page, route) {
  const [before] = await page.locator("main").elementHandles();
  const from = page.url();
  await page.goto(`./#/${route}`);
  // After a real page load the handle is no longer usable, which says as much.
  if (page.url() !== from) await before?.waitForElementState("hidden").catch(() => undefined);
}

export async function openPuzzle(page, route = "sample/newest") {
  await visit(page, route);
  await expectVerdict(page, "unsolved");
  await expect(page.locator('[data-editor="monaco"]')).toBeVisible();
}

/** Replaces the code in Monaco by pasting, as a learner would: typed text would be indented again. */
export async function enter(page, text) {
  await page
    .locator(".code-pane .monaco-editor")
    .first()
    .click({ position: { x: 60, y: 24 } });
  await page.keyboard.press("ControlOrMeta+A");
  if (text === "") return page.keyboard.press("Delete");
  await paste(page, text);
}

export async function paste(page, text) {
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);
}

export async function solve(page, path = "newest/solution.ts") {
  await enter(page, sample(path));
  await expectVerdict(page, "solved");
}

export function region(page, name) {
  return page.getByRole("region", { name, exact: true });
}

/** Replaces the code through the real clipboard, with real keys. */
export async function pasteOver(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.bringToFront();
  await page
    .locator('[data-editor="monaco"] .monaco-editor')
    .first()
    .click({ position: { x: 60, y: 24 } });
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("ControlOrMeta+V");
}

/** Opens the history, and gives its versions, the latest first. */
export async function openHistory(page) {
  await page.getByRole("button", { name: "History" }).click();
  await page.getByRole("heading", { name: "History" }).waitFor();
  return page.getByRole("radiogroup", { name: "Versions" }).locator("label");
}

export async function bringBack(page, why) {
  await (await openHistory(page)).filter({ hasText: why }).first().click();
  await page.getByRole("button", { name: "Bring it back" }).click();
}
