import { readFileSync } from "node:fs";
import { filesIn, openZip } from "./support/packs";
import { bringBack, editorText, expectVerdict, openPuzzle, region, solve } from "./support/solve-page";
import { expect, sampleTest as test } from "./support/test";

test("blocked storage gives a notice and a working site", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "indexedDB", "BroadcastChannel"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
  });
  await openPuzzle(page);
  await expect(page.getByText("This browser blocks storage")).toBeVisible();
  await solve(page);
  await page.getByRole("link", { name: "Covary, all puzzles" }).click();
  await expect(page.getByText("1 of 3 solved")).toBeVisible();
});

test("full storage gives a notice and a working site", async ({ page }) => {
  await openPuzzle(page);
  await page.evaluate(() => {
    for (let size = 1 << 22, index = 0; size >= 1; index++) {
      try {
        localStorage.setItem(String(index), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await solve(page);
  await expect(page.getByText("The browser's storage is full")).toBeVisible();
});

test("a damaged record is set aside, not erased, and every tab says so until that is dismissed", async ({
  page,
  context,
}) => {
  const notice = (tab) => tab.getByRole("alert").filter({ hasText: "It has been set aside" });
  await page.goto("./");
  await page.evaluate(() => localStorage.setItem("covary/progress/sample/newest", '{"draft":"cut sho'));
  await page.reload();
  await expect(notice(page)).toBeVisible();
  const other = await context.newPage();
  await other.goto("./");
  await notice(other).getByRole("button", { name: "Dismiss" }).click();
  await expect(notice(page)).toBeHidden();

  await openPuzzle(page);
  await solve(page);
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"draft":"cut sho');
});

/** Fills databases before the site has ever run. */
async function seed(page, host, databases) {
  host.intercept = (name, response) =>
    name === "blank" &&
    response.writeHead(200, { "Content-Type": "text/html" }).end('<link rel="icon" href="icon.svg">');
  await page.goto("./blank");
  await page.evaluate(async (given) => {
    for (const [database, rows] of Object.entries(given)) {
      const request = indexedDB.open(database);
      request.onupgradeneeded = () => {
        const table = request.result.createObjectStore(/^covary-(.*?)-v1/.exec(database)[1]);
        for (const [key, value] of Object.entries(rows))
          table.put(
            value?.zip ? { zip: Uint8Array.from(atob(value.zip), (byte) => byte.charCodeAt(0)) } : value,
            key,
          );
      };
      await new Promise((resolve) => (request.onsuccess = resolve));
      request.result.close();
    }
  }, databases);
}

test("a stored pack and a draft of version 1 open whole", async ({ page, host }) => {
  const tables = JSON.parse(readFileSync("e2e/fixtures/database-1.json", "utf8"));
  await seed(
    page,
    host,
    Object.fromEntries(Object.entries(tables).map(([name, rows]) => [`covary-${name}-v1`, rows])),
  );

  await openPuzzle(page, "course/newest");
  await expect(region(page, "Story")).toContainText("picks whichever of two things");
  await expect(editorText(page)).toContainText("savedAt");
  await solve(page);
  await expectVerdict(page, "solved");
  await openZip(page, filesIn(Buffer.from(tables["pack-contents"].course.zip, "base64")));
  await expect(page, "the same files are no update").toHaveURL(/#\/course$/);
  await page.goto("./#/.author");
  await page.getByRole("button", { name: /^Week 3/ }).click();
  await expect(region(page, "Verify")).toHaveAttribute("data-verify", "ok");
  await expect(region(page, "Learner's preview")).toContainText("should pick the bargain");
});

test("what the last release stored is carried over, and what is then deleted stays deleted", async ({
  page,
  host,
}) => {
  const scope = new URL(host.url).pathname;
  const manifest = (title) =>
    `format: 1\nid: a\ntitle: ${title}\ndescription: d\nchapters: [{ title: c, puzzles: [] }]\n`;
  await seed(page, host, {
    "covary-manuscripts-v1": { "1-a/pack.yaml": manifest("First"), "2-b/pack.yaml": manifest("Hidden") },
    [`covary-manuscripts-v1 ${scope}`]: { "2-b/pack.yaml": null, "3-c/pack.yaml": manifest("Own") },
  });
  await page.evaluate(
    (prefix) => {
      const record = { version: 1, draft: "// draft", replaced: "// other", hints: 0, edited: 5 };
      localStorage.setItem(`${prefix}progress/sample/newest`, JSON.stringify(record));
      localStorage.setItem(
        `${prefix}playground`,
        '{"version":1,"snippets":[{"code":"type Mine = 1;","options":{}}]}',
      );
    },
    `covary@${encodeURIComponent(scope)} covary/`,
  );

  await openPuzzle(page);
  await expect(editorText(page)).toHaveText("// draft");
  await bringBack(page, "Earlier code");
  await expect(editorText(page)).toHaveText("// other");
  await page.goto("./#/.play");
  await expect(page.locator(".view-lines")).toHaveText("type Mine = 1;");
  await page.goto("./#/.author");
  await expect(page.locator(".pack-draft strong")).toHaveText(["Own", "First"]);
  await page.getByRole("button", { name: "Delete First" }).click();
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await page.reload();
  await expect(page.locator(".pack-draft strong")).toHaveText(["Own"]);
});

test("an author's edit that the database refuses outlasts a reload, and is tried again", async ({ page }) => {
  const breakDatabase = () =>
    page.evaluate(() => {
      const { put } = IDBObjectStore.prototype;
      window.mend = () => (IDBObjectStore.prototype.put = put);
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("full", "QuotaExceededError");
      };
    });
  const story = page.getByRole("textbox", { name: "puzzle.md" });
  const notice = page.getByText("this pack is not saved yet");
  await page.goto("./#/.author");
  await page.getByRole("button", { name: "New pack" }).click();
  await page.keyboard.type("Week\n");
  await story.press("ControlOrMeta+End");
  await breakDatabase();
  await page.keyboard.type("First.");
  await expect(notice).toBeVisible();
  await page.reload();
  await expect(story).toHaveValue(/First\.$/);

  await story.press("ControlOrMeta+End");
  await breakDatabase();
  await page.keyboard.type(" Second.");
  await expect(notice).toBeVisible();
  await page.evaluate(() => window.mend());
  await expect(notice).toBeHidden();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(story).toHaveValue(/First\. Second\.$/);
});
