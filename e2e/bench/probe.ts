/** Clocks inside the page, so that no figure includes the time that Playwright takes to ask. */
import { paste } from "../support/solve-page";

/** A brisk typist's time between keys. */
export const KEY_MS = 120;

function install() {
  const has = (selector) => document.querySelector(selector) !== null;
  const isLive = () => has('[data-editor="monaco"]') && has('[data-verdict]:not([data-verdict="checking"])');
  /** The time at which `holds` first does, after a change to the document. */
  const when = (holds, attributeFilter = ["data-verdict", "data-editor", "data-fix"]) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!holds()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, {
        subtree: true,
        childList: true,
        attributeFilter,
      });
    });
  const nextInput = (type) =>
    new Promise((resolve) =>
      addEventListener(type, (event) => resolve(event.timeStamp), { capture: true, once: true }),
    );
  /** A task that is posted from an animation frame runs once that frame is painted. */
  const painted = () =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        port2.postMessage(0);
      }),
    );

  const longTasks = [];
  new PerformanceObserver((list) =>
    longTasks.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: "longtask" });

  globalThis.probe = {
    longTasks,
    readable: when(() => has(".story h1") && has(".code-pane textarea") && has("[data-diagnostic]")).then(
      painted,
    ),
    live: when(isLive),
    timeKey(status) {
      const end = when(() => has(`[data-verdict="${status}"]`));
      this.timing = Promise.all([nextInput("keydown"), end]).then(([from, to]) => to - from);
    },
    timeCompletion() {
      const end = when(() => has(".suggest-widget.visible .monaco-list-row"), ["class"]);
      this.timing = Promise.all([nextInput("keydown"), end]).then(([from, to]) => to - from);
    },
    timeFix() {
      const ends = ['[data-diagnostic], [data-verdict="unsolved"]', "[data-fix]"].map((sign) =>
        when(() => has(sign)),
      );
      this.timing = Promise.all([nextInput("paste"), ...ends]).then(([from, ...to]) =>
        to.map((each) => each - from),
      );
    },
    timeClick(title) {
      const end = when(() => document.querySelector("h1")?.textContent === title && isLive());
      this.timing = Promise.all([nextInput("click"), end]).then(([from, to]) => to - from);
    },
  };
}

/** Runs `use` on a page with an empty cache, in a process of its own. */
export async function withPage(browser, use) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  // tsx wraps functions in `__name`, which the page does not have.
  await context.addInitScript(`globalThis.__name = (f) => f; (${install})()`);
  try {
    return await use(await context.newPage());
  } finally {
    await context.close();
  }
}

export async function visit(page, url) {
  await page.goto(url, { waitUntil: "commit" });
  await page.evaluate(() => globalThis.probe.live);
}

export async function replaceCode(page, text) {
  await page
    .locator(".monaco-editor")
    .first()
    .click({ position: { x: 80, y: 24 } });
  await page.keyboard.press("ControlOrMeta+A");
  await paste(page, text);
}

/** From the key going down to the page showing that verdict, in ms. */
export async function timeKey(page, key, status) {
  await page.evaluate((wanted) => globalThis.probe.timeKey(wanted), status);
  await page.keyboard.press(key);
  return page.evaluate(() => globalThis.probe.timing);
}

/** From typing a dot after an array until its members are listed, in ms. That line is then taken out again. */
export async function timeCompletion(page) {
  await paste(page, "\n;[lead]");
  await page.waitForTimeout(KEY_MS);
  await page.evaluate(() => globalThis.probe.timeCompletion());
  await page.keyboard.press(".");
  const ms = await page.evaluate(() => globalThis.probe.timing);
  for (const key of ["Escape", "Shift+Home", "Backspace", "Backspace"]) await page.keyboard.press(key);
  return ms;
}

/** From pasting a line with an error until that error is shown, and until its first fix is, in ms. The line is then taken out again. */
export async function timeFix(page, line) {
  await page.evaluate(() => globalThis.probe.timeFix());
  await paste(page, `\n${line}`);
  const times = await page.evaluate(() => globalThis.probe.timing);
  await page.keyboard.press("ControlOrMeta+Z");
  await page
    .locator('[data-verdict="solved"], [data-playground="ready"]:not(:has([data-diagnostic]))')
    .waitFor();
  return times;
}

export async function timeNextPuzzle(page, title) {
  await page.evaluate((wanted) => globalThis.probe.timeClick(wanted), title);
  await page.locator('a[aria-label^="Later puzzle"]').click();
  return page.evaluate(() => globalThis.probe.timing);
}

/** The main-thread tasks over 50 ms since the last call. */
export function takeLongTasks(page) {
  return page.evaluate(() => globalThis.probe.longTasks.splice(0));
}
