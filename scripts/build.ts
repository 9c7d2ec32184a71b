/** Builds the package into `dist`: the page, the command, `covary/checks`, `covary/playwright`, and the site with the bundled packs. */
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "vite";
import { carryPackages } from "../src/cli/packages/carry";
import { CATALOGUE_FILE, SERVICE_WORKER } from "../src/publish/site-format";
import { BUILD_STAMP, sourceHash } from "./build-stamp.js";
import { bundle, checksTypes } from "./checks-plugin";
import { writeCodeCache } from "./code-cache";
import { writeTrimmedCompiler, writeWholeCompiler } from "./compiler";
import { writePlaywrightExport } from "./playwright-export";

/** What the playground of the bundled site can import. */
const PLAYGROUND_PACKAGES = ["react", "react-dom", "zod"];

// Taken first, so that an edit made during the build leaves it stale.
const builtFrom = sourceHash();
rmSync("dist", { recursive: true, force: true });
await writeTrimmedCompiler();
await build({ configFile: "vite.config.ts", logLevel: "warn" });
for (const mode of ["command", "worker"])
  await build({ configFile: "vite.cli.config.ts", mode, logLevel: "warn" });
writeWholeCompiler("dist/cli");
chmodSync("dist/cli/covary.js", 0o755);

writeFileSync(`dist/app/${SERVICE_WORKER}`, await bundle("site/offline/service-worker.ts", "es"));

mkdirSync("dist/checks");
writeFileSync("dist/checks/index.d.ts", checksTypes());
writeFileSync("dist/checks/index.js", await bundle("checks/index.ts", "es"));

await writePlaywrightExport("dist/playwright");

mkdirSync("dist/packages");
for (const [path, text] of await carryPackages(".", PLAYGROUND_PACKAGES, ["react-dom/server"]))
  writeFileSync(`dist/packages/${path}`, text);
writeFileSync(BUILD_STAMP, builtFrom);

// Its output goes to stderr: `npm pack` runs this build, and its own stdout must stay a file name or JSON.
execFileSync(process.execPath, ["dist/cli/covary.js", "site", "--out", "dist/site"], {
  stdio: ["ignore", 2, 2],
});
// `covary explain` names the puzzles to practise on.
copyFileSync(`dist/site/${CATALOGUE_FILE}`, "dist/cli/bundled-catalogue.json");
writeCodeCache("dist/cli");
