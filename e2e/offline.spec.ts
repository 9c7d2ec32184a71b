import { writeFiles } from "../src/cli/output";
import { sampleWith } from "../src/testing/packs";
import { enter, expectVerdict, openPuzzle, region, solve } from "./support/solve-page";
import { covary, expect, sampleTest as test } from "./support/test";

test.use({ serviceWorkers: "allow" });

async function visit(page) {
  await page.goto("./");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

test("after one visit the whole site works offline", async ({ page, context, host, watch }) => {
  await visit(page);
  watch.tolerated.push(/when fetching the script/);
  await page.close();
  host.close();

  const offline = await context.newPage();
  await openPuzzle(offline, "sample/kennel");
  await offline.getByRole("tab", { name: "Types" }).click();
  await expect(offline.locator(".type-box").first()).toBeVisible();
  await solve(offline, "kennel/solution.ts");
  // This one needs the DOM's types, which load on demand.
  await openPuzzle(offline, "sample/first-of");
  await solve(offline, "first-of/solution.ts");
  await offline.goto("./#/.author");
  await expect(offline.getByRole("button", { name: "New pack" })).toBeVisible();
});

test("a new deployment is offered, and breaks no open tab", async ({ page, context, host }, info) => {
  await visit(page);
  const changed = sampleWith({
    "kennel/puzzle.md": (text) => `${text.replace(/\n## [^]*/, "")}\nSecond edition.\n`,
  });
  writeFiles(info.outputPath("pack"), changed);
  covary("site", info.outputPath("pack"), "--out", info.outputPath("site"));
  host.folder = info.outputPath("site");

  const other = await context.newPage();
  await openPuzzle(other, "sample/kennel");
  await enter(other, "// kept");
  await other.getByRole("button", { name: "Reload to update" }).click();
  await expect(region(other, "Story")).toContainText("Second edition.");
  await expect(other.locator(".view-lines")).toContainText("kept");

  // The first tab has loaded neither a puzzle nor the compiler yet, and the host no longer has its files.
  host.intercept = (name, response) => name !== "service-worker.js" && response.writeHead(404).end();
  await page.locator('a.puzzle-link[href="#/sample/kennel"]').click();
  await expectVerdict(page, "unsolved");
  await expect(region(page, "Story")).not.toContainText("Second edition.");
  await expect(page.getByRole("button", { name: "Reload to update" })).toBeVisible();
});

test("a host that redirects the folder to index.html leaves the site working", async ({ page, host }) => {
  host.intercept = (_name, response, request) =>
    request.url.endsWith("/") && response.writeHead(302, { Location: "index.html" }).end();
  await visit(page);
  for (const address of ["./", "./index.html"]) {
    expect((await page.goto(address)).fromServiceWorker()).toBe(true);
    await expect(page.getByRole("link", { name: /Dogs only/ })).toBeVisible();
  }
});
