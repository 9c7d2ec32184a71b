/** The baseline of the pages: `monaco-editor` with its own TypeScript worker. */
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { trueName } from "../../src/pack/pack";
import { sitePackageFile } from "../../src/publish/site-format";
import { LOOPBACK, slowHost } from "../support/slow-host";
import { withPage } from "./probe";

/** Builds it with a puzzle's starter, its library and the types of its packages, and gives the folder. */
export async function buildStockMonaco(scratch, puzzle) {
  const types = (puzzle.packages ?? []).map(
    (name) =>
      JSON.parse(readFileSync(join("dist/site", sitePackageFile(puzzle.packageIds[name])), "utf8")).types,
  );
  const others = Object.assign({ [trueName("library.ts", puzzle)]: puzzle.library }, ...types);
  const outDir = mkdtempSync(join(scratch, "baseline-"));
  await build({
    configFile: false,
    logLevel: "error",
    root: "e2e/bench/baseline",
    base: "./",
    define: { FILES: JSON.stringify({ name: trueName("puzzle.ts", puzzle), text: puzzle.starter, others }) },
    worker: { format: "es" },
    build: { outDir, reportCompressedSize: false },
  });
  return outDir;
}

/** Runs `use` on three pages: Covary at `route`, stock Monaco, and stock Monaco with no delay before it checks. */
export async function besideMonaco(browser, stock, route, use) {
  const [ours, theirs] = await Promise.all(["dist/site", stock].map((folder) => slowHost(folder, LOOPBACK)));
  const urls = [`${ours.url}#/${route}`, theirs.url, `${theirs.url}#no-delay`];
  const open = (pages) =>
    pages.length === urls.length
      ? use(pages)
      : withPage(browser, async (page) => {
          await page.goto(urls[pages.length]);
          await page.locator('[data-editor="monaco"]').waitFor();
          return open([...pages, page]);
        });
  try {
    return await open([]);
  } finally {
    for (const host of [ours, theirs]) host.close();
  }
}
