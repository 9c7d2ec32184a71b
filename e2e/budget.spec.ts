/** Gzipped bytes, which do not depend on the machine. Times are the benchmark's business. */
import { join } from "node:path";
import { gzipped } from "./support/slow-host";
import { expectVerdict, openPuzzle } from "./support/solve-page";
import { expect, test } from "./support/test";

const FIRST_VIEW_BYTES = 112_000;
const LIVE_BYTES = 1_700_000;
const ROUTE = "from-java/cake-eater";

const sizeOf = (name) => gzipped(join("dist/site", name)).length;

test("the story, typeable code and the starter's errors fit in their budget", async ({ page, host }) => {
  let sent = 0;
  const asked = [];
  // A file that would pass the budget is left unanswered.
  host.intercept = (name) => {
    asked.push(name);
    if (sent + sizeOf(name) > FIRST_VIEW_BYTES) return true;
    sent += sizeOf(name);
    return false;
  };
  // The worst case: the page has time to ask for other things before it knows which puzzle to fetch.
  await page.route(/outline\.json/, async (route) => {
    await page.getByText("Loading the list of puzzles").waitFor();
    await route.continue();
  });
  await page.goto(`./#/${ROUTE}`, { waitUntil: "commit" });
  await expect(page.getByRole("button", { name: "Show hint" })).toBeVisible();
  await expect(page.locator("[data-next]")).toBeVisible();
  await expect(page.getByRole("textbox", { name: "Your code" })).toBeEditable();
  await expectVerdict(page, "checking");
  const beforePuzzle = asked.slice(0, asked.indexOf(`packs/${ROUTE}.json`));
  expect(beforePuzzle.filter((name) => name.endsWith(".woff2"))).toEqual([]);
});

test("Monaco and a live verdict fit in theirs", async ({ page, host }) => {
  const names = [];
  host.intercept = (name) => void names.push(name);
  await openPuzzle(page, ROUTE);
  expect(names).toContainEqual(expect.stringMatching(/\.wasm$/));
  expect(names.reduce((sum, name) => sum + sizeOf(name), 0)).toBeLessThanOrEqual(LIVE_BYTES);
});
