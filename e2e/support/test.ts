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
  /** For `warm`: a host, and a tab for each kind of device. It is declared here because tests with other worker fixtures would need other workers. */
  shared: [
    async ({ browser, siteFolder }, use, { project }) => {
      const { serviceWorkers, actionTimeout } = project.use;
      const host = await staticHost(siteFolder);
      const tabs = new Map();
      const tabFor = async (device) => {
        const key = JSON.stringify(device);
        if (!tabs.has(key)) {
          const context = await browser.newContext({ baseURL: host.url, serviceWorkers, ...device });
          context.setDefaultTimeout(actionTimeout);
          if (isJittery) context.on("page", pauseBeforeSteps);
          tabs.set(key, await context.newPage());
        }
        return tabs.get(key);
      };
      await use({ host, tabFor });
      for (const page of tabs.values()) await page.context().close();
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
 * The same tests in a tab where the compiler and the editor are already running, since starting them takes longer than
 * most tests do. Each starts with an empty `localStorage`. A test that opens a pack, writes one, adds a script to the page or
 * watches what is fetched needs a tab of its own. `./#/` leads to the home page without loading the site again.
 */
function warm(tests) {
  return tests.extend({
    host: ({ shared }, use) => use(shared.host),
    context: ({ page }, use) => use(page.context()),
    page: async ({ shared, hasTouch, isMobile, viewport }, use) => {
      const page = await shared.tabFor({ hasTouch, isMobile });
      await page.setViewportSize(viewport);
      await use(page);
      for (const other of page.context().pages()) if (other !== page) await other.close();
      await page.goto("./#/nowhere");
      await page.getByRole("heading", { name: "Not found" }).waitFor();
      await page.evaluate(() => {
        localStorage.clear();
        dispatchEvent(new StorageEvent("storage"));
      });
      // A notice stays until it is dismissed, and the next test must not meet it.
      if ((await page.locator(".notice").count()) > 0) await page.reload();
    },
  });
}

export const warmTest = warm(sampleTest);
export const warmBundledTest = warm(test);
