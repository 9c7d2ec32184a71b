import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { covary } from "./command";
import { isJittery, pauseBeforeSteps } from "./jitter";
import { staticHost } from "./static-host";

export { covary, expect };

export const SAMPLE_PACK = "src/pack/fixtures/format-1";

/** A worker-scoped fixture that builds a site from `packs` with the real command. */
export function siteWith(...packs) {
  return [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const folder = mkdtempSync(join(tmpdir(), "covary-site-"));
      covary("site", ...packs, "--solutions", "--out", folder);
      await use(folder);
      rmSync(folder, { recursive: true });
    },
    { scope: "worker" },
  ];
}

/** Every test fails on a console error, an uncaught exception, or a request to another origin. */
export const test = base.extend({
  siteFolder: ["dist/site", { scope: "worker" }],
  host: async ({ siteFolder }, use) => {
    const host = await staticHost(siteFolder);
    await use(host);
    host.close();
  },
  baseURL: ({ host }, use) => use(host.url),
  context: ({ context }, use) => use(isJittery ? context.on("page", pauseBeforeSteps) : context),
  /** For `warmTest`. It is declared here because tests with other worker fixtures would need other workers. */
  sharedTab: [
    async ({ browser, siteFolder }, use, { project }) => {
      const { viewport, serviceWorkers, actionTimeout } = project.use;
      const host = await staticHost(siteFolder);
      const context = await browser.newContext({ baseURL: host.url, viewport, serviceWorkers });
      context.setDefaultTimeout(actionTimeout);
      const page = await context.newPage();
      if (isJittery) pauseBeforeSteps(page);
      await use({ host, context, page });
      await context.close();
      host.close();
    },
    { scope: "worker" },
  ],
  /** A test that breaks something on purpose adds what it expects to `tolerated`. */
  watch: [
    async ({ context, host }, use) => {
      const faults = [];
      const watch = { tolerated: [], origins: [new URL(host.url).origin] };
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(error.error().stack ?? String(error.error())));
      context.on("request", (request) => {
        const { origin, protocol } = new URL(request.url());
        if (protocol !== "data:" && !watch.origins.includes(origin))
          faults.push(`Request to ${request.url()}`);
      });
      await use(watch);
      for (const event of ["console", "weberror", "request"]) context.removeAllListeners(event);
      expect(faults.filter((fault) => !watch.tolerated.some((pattern) => pattern.test(fault)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** The same, on a site that holds only the sample pack, so that these tests do not depend on a real puzzle. */
export const sampleTest = test.extend({ siteFolder: siteWith(SAMPLE_PACK) });

/**
 * The same again, in a tab where the compiler and the editor are already running, which takes longer than most tests do.
 * It starts with no progress. It is for a test that stores nothing else, and leaves the page and the host as they were.
 */
export const warmTest = sampleTest.extend({
  host: ({ sharedTab }, use) => use(sharedTab.host),
  context: ({ sharedTab }, use) => use(sharedTab.context),
  page: async ({ sharedTab: { page } }, use) => {
    await use(page);
    await page.goto("./#/nowhere");
    await page.getByRole("heading", { name: "Not found" }).waitFor();
    await page.evaluate(() => {
      localStorage.clear();
      dispatchEvent(new StorageEvent("storage"));
    });
  },
});
