/** A first visit to a puzzle, beside stock Monaco. */
import { bundledPuzzles } from "../../src/testing/bundled-packs";
import { LOOPBACK, slowHost, TEN_MBIT } from "../support/slow-host";
import { column, compare, heading, inTurns } from "./figures";
import { visit, withPage } from "./probe";
import { buildStockMonaco } from "./stock-monaco";

/** Its starter has errors of its own, which the baseline can see, and tests that run, so the sandbox must load. */
export const ROUTE = "from-java/cake-eater";
const VISITS = 9;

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

export async function visits(browser, scratch) {
  const stock = await buildStockMonaco(
    scratch,
    bundledPuzzles.find(({ id }) => ROUTE.endsWith(`/${id}`)),
  );
  heading("A first visit", "Covary", "Stock Monaco");
  for (const link of [TEN_MBIT, LOOPBACK]) {
    const hosts = await Promise.all(["dist/site", stock].map((folder) => slowHost(folder, link)));
    const measures = hosts.map((host) => () => coldVisit(browser, host, ROUTE));
    // The first round has the hosts gzip their files, and is thrown away.
    await inTurns(1, ...measures);
    const [ours, theirs] = await inTurns(VISITS, ...measures);
    for (const host of hosts) host.close();

    for (const [name, field] of [
      ["the story, the code and its errors", "readable"],
      ["Monaco with a live verdict", "live"],
    ]) {
      compare(`On ${link.name}, to ${name}`, column(ours, field), column(theirs, "live"), "ms");
      if (link === LOOPBACK)
        compare("Bytes until then", column(ours, `${field}KB`), column(theirs, "liveKB"), "KB");
    }
  }
}
