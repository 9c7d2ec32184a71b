import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipOf } from "../../src/testing/zips";
import { sampleText, sampleWith } from "../../src/testing/packs";
import type { Driver } from "./driver";
import { eventually } from "./system";

const EDITOR = '//*[@data-editor="monaco"]//*[contains(@class, "view-lines")]';
const SOLUTION = sampleText("newest/solution.ts");

const button = (name) => `//button[normalize-space() = "${name}"]`;
const field = (label) => `//label[contains(., "${label}")]//input`;
const verdict = (status) => `//*[@data-verdict="${status}"]`;

/** The steps by name, in order. Each goes on from the one before. */
export function journey(driver: Driver, url: string, scratch: string) {
  const see = (xpath, pattern = /^/) =>
    eventually(async () => {
      const text = await driver.evaluate(
        `document.evaluate(${JSON.stringify(xpath)}, document).iterateNext()?.textContent ?? null`,
      );
      assert.ok(text !== null, `Nothing matches ${xpath}`);
      assert.match(text.replaceAll("\u00a0", " "), pattern);
    });
  const click = (xpath) => see(xpath).then(() => driver.click(xpath));
  const visit = (route) => driver.evaluate(`void (location.hash = "#/${route}")`);

  /** Pastes, as typed text would be indented again. Firefox ignores the data given to the constructor. */
  const enter = async (text) => {
    await click(`${EDITOR}/*[1]`);
    await driver.selectAll();
    await driver.evaluate(`(() => {
      const value = new DataTransfer();
      value.setData("text/plain", ${JSON.stringify(text)});
      const event = new ClipboardEvent("paste", { bubbles: true, cancelable: true });
      document.activeElement.dispatchEvent(Object.defineProperty(event, "clipboardData", { value }));
    })()`);
  };

  return {
    "open a pack": async () => {
      const zip = join(scratch, "pack.zip");
      writeFileSync(zip, zipOf(sampleWith({})));
      await driver.goto(`${url}#/.open`);
      await see(field("Choose a zip"));
      await driver.chooseFile(field("Choose a zip"), zip);
      await see('//*[self::h1 or self::h2][contains(., "Sample pack")]');
    },

    solve: async () => {
      await visit("sample/newest");
      await see(verdict("unsolved"));
      await enter(SOLUTION);
      await see(verdict("solved"));
    },

    reload: async () => {
      await driver.reload();
      await see(verdict("solved"));
      await see(EDITOR, /T extends \{ savedAt: number \}/);
      assert.equal(await driver.evaluate("globalThis.isWatched"), true, "Errors would go unheard");
    },

    "a runaway attempt": async () => {
      await enter(`${SOLUTION}for (;;);`);
      await see(verdict("unsolved"));
      await see("//main", /15 million steps/);
      await enter(SOLUTION);
      await see(verdict("solved"));
    },

    "the playground": async () => {
      await visit(".play");
      await see("//*[@data-diagnostic]", /Why: One call has one T/);
      await enter('console.log("answer", 6 * 7);');
      await see("//main", /The compiler has no complaint/);
      await click(button("Run"));
      await see('//*[@role="log"]', /answer 42/);
    },

    "export work": async () => {
      // From a fresh page, where the export cannot lean on code that an earlier step loaded.
      await visit("sample");
      await see(button("Export work"));
      await driver.reload();
      await click(button("Export work"));
      await see(field("Your name"));
      await driver.type(field("Your name"), "Ada");
      // WebDriver has no downloads, so the file is read from the link that would save it.
      await driver.evaluate(`(() => {
        const blobs = new Map();
        const create = URL.createObjectURL;
        URL.createObjectURL = (blob) => {
          const href = create(blob);
          blobs.set(href, blob);
          return href;
        };
        HTMLAnchorElement.prototype.click = async function () {
          window.saved = { name: this.download, text: await blobs.get(this.href).text() };
        };
      })()`);
      await click(button("Export"));
      const { name, text } = await eventually(
        async () => (await driver.evaluate("window.saved")) ?? assert.fail("No file was saved"),
      );
      const { format, learner, pack, puzzles } = JSON.parse(text);
      assert.deepEqual(
        [name, format, learner, pack, puzzles.find(({ id }) => id === "newest").answer],
        ["ada.sample.covary.json", "covary-work", "Ada", "sample", SOLUTION],
      );
    },
  };
}
