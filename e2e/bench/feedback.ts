/** Covary beside stock Monaco: cold visits, edits and the next puzzle. */
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { puzzlesOf } from "../../src/pack/pack";
import { bundledPacks } from "../../src/testing/bundled-packs";
import { LOOPBACK, slowHost, TEN_MBIT } from "../support/slow-host";
import { compare, heading, inTurns, median, percentile, row, spread, whole } from "./figures";
import { replaceCode, timeKey, timeNewError, timeNextPuzzle, visit, withPage } from "./probe";

/** Its starter has errors of its own, which the baseline can see, and tests that run, so the sandbox must load. */
export const ROUTE = "from-java/cake-eater";
const VISITS = 9;
const EDIT_PAIRS = 20;
const NEW_LINES = 10;
/** A brisk typist's time between keys. */
export const KEY_MS = 120;

/** A solution with two last lines whose numbers must agree. A key on one makes a type error, and on the other mends it. */
export const editable = (puzzle) =>
  `${puzzle.solutions[0].code}\nconst lead = 1\nconst spare: typeof lead = 1`;

/** One failing edit and one passing edit. Each gives JavaScript that is new, or the judge would not run the tests again. */
export async function timeEdits(page) {
  const times = [];
  for (const [move, status] of [
    ["ArrowUp", "unsolved"],
    ["ArrowDown", "solved"],
  ]) {
    await page.keyboard.press(move);
    await page.keyboard.press("End");
    await page.waitForTimeout(KEY_MS);
    times.push(await timeKey(page, "1", status));
  }
  return times;
}

export async function enterSolution(page, puzzle) {
  await replaceCode(page, editable(puzzle));
  await page.locator('[data-verdict="solved"]').waitFor({ state: "attached" });
}

export function coldVisit(browser, host, route) {
  return withPage(browser, async (page) => {
    await visit(page, `${host.url}#/${route}`);
    const { origin, readable, live } = await page.evaluate(async () => ({
      origin: performance.timeOrigin,
      live: await globalThis.probe.live,
      readable: document.querySelector(".story") && (await globalThis.probe.readable),
    }));
    const kilobytes = (ms) => host.bytesBetween(origin, origin + ms) / 1000;
    return { readable, live, readableKB: kilobytes(readable), liveKB: kilobytes(live) };
  });
}

/** Every bundled puzzle in turn, in one tab for each pack. */
async function tour(browser, host) {
  const [edits, moves] = [[], []];
  for (const pack of bundledPacks) {
    await withPage(browser, async (page) => {
      for (const [index, puzzle] of puzzlesOf(pack).entries()) {
        if (index === 0) await visit(page, `${host.url}#/${pack.id}/${puzzle.id}`);
        else moves.push(await timeNextPuzzle(page, puzzle.title));
        await enterSolution(page, puzzle);
        edits.push(...(await timeEdits(page)), ...(await timeEdits(page)));
      }
    });
  }
  return { edits, moves };
}

/** Builds stock Monaco with these files, and gives its folder. */
export async function buildBaseline(scratch, files) {
  const outDir = mkdtempSync(join(scratch, "baseline-"));
  await build({
    configFile: false,
    logLevel: "error",
    root: "e2e/bench/baseline",
    base: "./",
    define: { FILES: JSON.stringify(files) },
    worker: { format: "es" },
    build: { outDir, reportCompressedSize: false },
  });
  return outDir;
}

export async function feedback(browser, scratch) {
  const [packId, puzzleId] = ROUTE.split("/");
  const puzzle = puzzlesOf(bundledPacks.find(({ id }) => id === packId)).find(({ id }) => id === puzzleId);
  const stock = await buildBaseline(scratch, { "puzzle.ts": puzzle.starter, "library.ts": puzzle.library });

  for (const link of [TEN_MBIT, LOOPBACK]) {
    const hosts = await Promise.all(["dist/site", stock].map((folder) => slowHost(folder, link)));
    const visits = hosts.map((host) => () => coldVisit(browser, host, ROUTE));
    // The first round has the hosts gzip their files, and is thrown away.
    await inTurns(1, ...visits);
    const [ours, theirs] = await inTurns(VISITS, ...visits);
    const [ourEdits, theirEdits, ourLines, theirLines] = await withPage(browser, (ourPage) =>
      withPage(browser, async (theirPage) => {
        const pages = [ourPage, theirPage];
        for (const [index, page] of pages.entries()) {
          await visit(page, `${hosts[index].url}#/${ROUTE}`);
          await enterSolution(page, puzzle);
        }
        return [
          ...(await inTurns(EDIT_PAIRS, ...pages.map((page) => () => timeEdits(page)))),
          ...(await inTurns(
            NEW_LINES,
            ...pages.map((page) => () => page.waitForTimeout(KEY_MS).then(() => timeNewError(page))),
          )),
        ];
      }),
    );
    // An edit costs the same on any link, so the long tour is made on one.
    const { edits, moves } = link === TEN_MBIT ? await tour(browser, hosts[0]) : {};
    for (const host of hosts) host.close();

    const of = (list, field) => list.map((each) => each[field]);
    const [cold, stockEdits] = [of(theirs, "live"), theirEdits.flat()];
    const aim = (target) => (link === TEN_MBIT ? target : undefined);
    heading(`On ${link.name}`, "Covary", "Stock Monaco");
    compare("Failing edit to verdict", of(ourEdits, 0), of(theirEdits, 0), "ms", 0.07);
    compare("Passing edit to verdict", of(ourEdits, 1), of(theirEdits, 1), "ms", 0.07);
    compare("New line with an error, to its message", ourLines, theirLines, "ms", 0.1);
    if (edits) {
      compare("Edit to verdict, all puzzles", edits, stockEdits, "ms", 0.07);
      const slowest = percentile(
        edits.filter((_, index) => index % 2 === 1),
        0.95,
      );
      row(
        "Solving edit, 95th percentile",
        `${whole(slowest)} ms`,
        spread(stockEdits, "ms"),
        slowest / median(stockEdits),
        0.4,
      );
    }
    compare("Cold visit to Monaco with a live verdict", of(ours, "live"), cold, "ms", aim(0.55) ?? 0.7);
    compare("Bytes until then", of(ours, "liveKB"), of(theirs, "liveKB"), "KB", 0.6);
    compare("Cold visit to story, code and errors", of(ours, "readable"), cold, "ms", aim(0.15));
    const early = of(ours, "readableKB");
    row("Bytes until then", spread(early, "KB"), "a budget of 112 KB", median(early) / 112, aim(1));
    if (moves) compare("Next puzzle to live verdict", moves, cold, "ms", aim(0.05));
  }
}
