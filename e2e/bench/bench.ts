/** `npm run bench -- [part...] [--checkout <type-challenges>] [--release <checkout>] [--project <tsconfig>]` prints the tables of docs/performance.md. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { installBrowser, launchOptions } from "../../scripts/browser";
import { grade, verify } from "./commands";
import { explain } from "./explain";
import { feedback } from "./feedback";
import { fixes } from "./fixes";
import { largePack } from "./large-pack";
import { longFile } from "./long-file";
import { session } from "./session";

const PARTS = {
  feedback,
  fixes,
  session,
  "large-pack": largePack,
  "long-file": longFile,
  verify,
  grade,
  explain,
};

const { values, positionals } = parseArgs({
  options: { checkout: { type: "string" }, release: { type: "string" }, project: { type: "string" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

installBrowser();
const browser = await chromium.launch(launchOptions());
const scratch = mkdtempSync(join(tmpdir(), "covary-bench-"));
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, Chromium ${browser.version()}, Node ${process.versions.node}`,
);
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS))
    await PARTS[name](browser, scratch, values);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
