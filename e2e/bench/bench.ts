/** `npm run bench -- [part...] [--checkout <type-challenges>] [--project <tsconfig>]` prints the tables of docs/performance.md. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { installBrowser, launchOptions } from "../../scripts/browser";
import { commands, grade, verify } from "./commands";
import { edits, tour } from "./edits";
import { explain } from "./explain";
import { history } from "./history";
import { largePack } from "./large-pack";
import { longFile } from "./long-file";
import { playground } from "./playground";
import { session } from "./session";
import { visits } from "./visits";

const PARTS = {
  edits,
  tour,
  visits,
  playground,
  history,
  session,
  "large-pack": largePack,
  "long-file": longFile,
  commands,
  verify,
  grade,
  explain,
};

const { values, positionals } = parseArgs({
  options: { checkout: { type: "string" }, project: { type: "string" } },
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
