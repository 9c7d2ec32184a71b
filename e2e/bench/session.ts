/** A long evening: the heaps after 1,000 edits, and the main thread while typing. */
import { puzzlesOf } from "../../src/pack/pack";
import { bundledPacks } from "../../src/testing/bundled-packs";
import { LOOPBACK, slowHost } from "../support/slow-host";
import { enterSolution } from "./edits";
import { heading, row, whole } from "./figures";
import { KEY_MS, takeLongTasks, timeKey, visit, withPage } from "./probe";
import { ROUTE } from "./visits";

const [EARLY, LATE] = [50, 1_000];
const TYPED = "export function firstOf<T>(items: T[]): T | undefined { return items.at(0); }";

/** The live JavaScript heap of the page and of the judge's worker, in MB, after a collection. */
async function heaps(browser) {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send("Target.getTargets");
  const sizes = [];
  let requests = 0;
  for (const pattern of [/#\//, /web-worker/]) {
    const { targetId } = targetInfos.find(({ url }) => pattern.test(url));
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    const ask = (method) =>
      new Promise((resolve) => {
        const id = ++requests;
        session.on("Target.receivedMessageFromTarget", ({ message }) => {
          const reply = JSON.parse(message);
          if (reply.id === id) resolve(reply.result);
        });
        session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) });
      });
    await ask("HeapProfiler.collectGarbage");
    sizes.push((await ask("Runtime.getHeapUsage")).usedSize / 1e6);
  }
  await session.detach();
  return sizes;
}

export async function session(browser) {
  const host = await slowHost("dist/site", LOOPBACK);
  const stops = bundledPacks.flatMap((pack) => puzzlesOf(pack).map((puzzle) => ({ pack, puzzle })));
  const perPuzzle = 2 * Math.ceil(LATE / stops.length / 2);
  const sizes = [];
  await withPage(browser, async (page) => {
    await visit(page, `${host.url}#/${ROUTE}`);
    let edits = 0;
    for (const { pack, puzzle } of stops) {
      await page.goto(`${host.url}#/${pack.id}/${puzzle.id}`);
      await page.getByRole("heading", { name: puzzle.title, exact: true }).waitFor();
      await page.locator('[data-editor="monaco"]').waitFor();
      await enterSolution(page, puzzle);
      for (let edit = 0; edit < perPuzzle; edit++) {
        await timeKey(page, ...(edit % 2 ? ["Backspace", "solved"] : ["n", "unsolved"]));
        if (++edits === EARLY) sizes.push(await heaps(browser));
      }
    }
    sizes.push(await heaps(browser));
    heading("Heap", `After ${whole(edits)} edits`, `After ${EARLY}`);
    for (const [index, name] of ["Page", "Worker"].entries()) {
      const [early, late] = sizes.map((each) => each[index]);
      row(name, `${late.toFixed(1)} MB`, `${early.toFixed(1)} MB`, late / early);
    }
  });

  await withPage(browser, async (page) => {
    await visit(page, `${host.url}#/${ROUTE}`);
    await page
      .locator(".monaco-editor")
      .first()
      .click({ position: { x: 80, y: 24 } });
    await page.keyboard.press("ControlOrMeta+End");
    await page.waitForTimeout(1_000);
    await takeLongTasks(page);
    const text = ["A", "B", "C"].map((mark) => `${TYPED.replace("Of", mark)}\n`).join("");
    await page.keyboard.type(text, { delay: KEY_MS });
    const tasks = (await takeLongTasks(page)).map(whole);
    console.log(
      `\nMain-thread tasks over 50 ms in a visit's first ${text.length} keystrokes: ${tasks.join(", ") || "none"}`,
    );
  });
  host.close();
}
