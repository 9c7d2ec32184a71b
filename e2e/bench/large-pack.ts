/** A pack of 2,000 puzzles beside one of 200. */
import { join } from "node:path";
import { writeFiles } from "../../src/cli/output";
import { readPackFolder } from "../../src/cli/disk";
import { bundledPuzzles } from "../../src/testing/bundled-packs";
import { covary } from "../support/command";
import { slowHost, TEN_MBIT } from "../support/slow-host";
import { column, compare, heading, inTurns, whole } from "./figures";
import { KEY_MS, takeLongTasks, withPage } from "./probe";
import { coldVisit, ROUTE } from "./visits";

/** Copies of one puzzle under titles of shuffled real words, so that the catalogue compresses no better than a real one. */
function siteOf(size, scratch) {
  const original = readPackFolder(`puzzles/${ROUTE}`);
  const words = bundledPuzzles.flatMap(({ prose }) => prose.story.match(/\b[a-z]{4,}\b/g));
  const files = new Map();
  const ids = Array.from({ length: size }, (_, index) => {
    const name = [7, 131, 2_003].map((step) => words[(index * step) % words.length]);
    const id = index === 0 ? "first" : `${name.slice(1).join("-")}-${index}`;
    for (const [path, bytes] of original) {
      const text = Buffer.from(bytes).toString();
      files.set(`${id}/${path}`, text.replace(/^title: .*/m, `title: The ${name.join(" ")}`));
    }
    return id;
  });
  const chapters = Array.from({ length: size / 20 }, (_, index) => ({
    title: `Chapter ${index + 1}`,
    puzzles: ids.slice(index * 20, index * 20 + 20),
  }));
  files.set(
    "pack.yaml",
    JSON.stringify({ format: 1, id: "large", title: "Large", description: "Large", chapters }),
  );
  const [pack, site] = ["pack", "site"].map((name) => join(scratch, `${name}-${size}`));
  writeFiles(pack, files);
  covary("site", pack, "--solutions", "--out", site);
  return site;
}

export async function largePack(browser, scratch) {
  const hosts = await Promise.all([2_000, 200].map((size) => slowHost(siteOf(size, scratch), TEN_MBIT)));
  const visits = hosts.map((host) => () => coldVisit(browser, host, "large/first"));
  await inTurns(1, ...visits);
  const results = await inTurns(9, ...visits);
  heading(`Opening a puzzle on ${TEN_MBIT.name}`, "Pack of 2,000", "Pack of 200");
  for (const [name, field] of [
    ["To story, code and errors", "readable"],
    ["To a live verdict", "live"],
  ])
    compare(name, ...results.map((list) => column(list, field)), "ms");

  await withPage(browser, async (page) => {
    await page.goto(`${hosts[0].url}#/large`);
    await page.getByRole("searchbox").click();
    await takeLongTasks(page);
    await page.keyboard.type("the compiler", { delay: KEY_MS });
    for (let key = 0; key < 12; key++) await page.keyboard.press("Backspace", { delay: KEY_MS });
    for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, 400);
    const tasks = (await takeLongTasks(page)).map(whole);
    console.log(
      `\nMain-thread tasks over 50 ms while searching and scrolling 2,000 puzzles: ${tasks.join(", ") || "none"}`,
    );
  });
  for (const host of hosts) host.close();
}
