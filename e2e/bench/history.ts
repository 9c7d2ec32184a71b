/** Opening a puzzle that has a long history, beside opening it with none. */
import { writeBackup } from "../../src/progress/backup";
import { bundledPuzzles } from "../../src/testing/bundled-packs";
import { LOOPBACK, slowHost } from "../support/slow-host";
import { compare, heading, inTurns } from "./figures";
import { timeNextPuzzle, visit, withPage } from "./probe";
import { ROUTE } from "./visits";

const VERSIONS = 200;
const ROUNDS = 15;

export async function history(browser) {
  const host = await slowHost("dist/site", LOOPBACK);
  const [pack, id] = ROUTE.split("/");
  const at = bundledPuzzles.findIndex((each) => each.id === id);
  const [earlier, { title, starter }] = bundledPuzzles.slice(at - 1, at + 1);

  const restore = async (page, count) => {
    const versions = Array.from({ length: count }, (_, n) => ({
      text: `${starter}// ${n}`,
      at: n + 1,
      why: "paste",
    }));
    const puzzles = [
      { pack, puzzle: id, record: { draft: `${starter}\n`, edited: 1_000 }, history: versions },
    ];
    const buffer = Buffer.from(writeBackup({ puzzles, pieces: [], setAside: {}, packs: [], drafts: [] }));
    await page.goto(host.url);
    await page
      .locator('.backups [type="file"]')
      .setInputFiles({ name: "backup.json", mimeType: "application/json", buffer });
    await page.getByText("Restored your work on 1 puzzle").waitFor();
  };
  const load = (page) => async () => {
    await page.goto("about:blank");
    await visit(page, `${host.url}#/${ROUTE}`);
    return page.evaluate(() => globalThis.probe.live);
  };
  const step = (page) => async () => {
    await page.goto(`${host.url}#/${pack}/${earlier.id}`);
    await page.getByRole("heading", { name: earlier.title }).waitFor();
    await page.locator('[data-verdict="unsolved"]').waitFor();
    return timeNextPuzzle(page, title);
  };

  await withPage(browser, (long) =>
    withPage(browser, async (none) => {
      await restore(long, VERSIONS);
      await restore(none, 0);
      heading("Opening a puzzle, to a live verdict", `${VERSIONS} versions in its history`, "None");
      compare("By loading the page", ...(await inTurns(ROUNDS, load(long), load(none))), "ms");
      compare("From the puzzle before", ...(await inTurns(ROUNDS, step(long), step(none))), "ms");
    }),
  );
  host.close();
}
