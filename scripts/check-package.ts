/** Installs Covary outside the checkout, from `npm pack` and from a git URL, and uses it as an instructor would. */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

function run(cwd: string, command: string, ...args: string[]): string {
  // On Windows `npm` is a batch file, which only a shell can start. Its script can be run directly anywhere.
  const npm = command === "npm" && process.env.npm_execpath;
  if (npm) return run(cwd, process.execPath, npm, ...args);
  return execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

async function useInstalled(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", source);
  const covary = join(folder, "node_modules/.bin/covary");

  run(folder, covary, "new", "my pack");
  run(folder, covary, "new", "my pack", "second");
  assert.match(run(folder, covary, "verify", "--strict", "my pack"), /2 puzzles, 0 errors, 0 warnings/);
  run(folder, covary, "site", "my pack", "--out", "site");
  assert.ok(
    existsSync(join(folder, "site/index.html")) && existsSync(join(folder, "site/packs/my-pack/second.json")),
  );

  writeFileSync(join(folder, "one.ts"), "export const one = [1].map((n) => n);");
  assert.match(run(folder, covary, "explain", "one.ts"), /no errors[^]*map<number>/);

  // The author's editor sees the same errors as the judge, and none about `covary/checks`.
  const tsc = join(folder, "node_modules/.bin/tsc");
  assert.throws(
    () => run(folder, tsc, "-p", "my pack"),
    ({ stdout }: { stdout: string }) =>
      [...new Set(stdout.match(/TS\d+/g))].sort().join() === "TS2339,TS2578",
  );
  writeFileSync(
    join(folder, "use.mts"),
    'import { assertEqual, type Equal } from "covary/checks";\nconst same: Equal<1, 1> = true;\nassertEqual(same, true);\n',
  );
  run(folder, tsc, "--strict", "--module", "nodenext", "use.mts");
  run(folder, process.execPath, "use.mjs");
  assert.match(readFileSync(join(folder, "my pack/.covary/pack.schema.json"), "utf8"), /"chapters"/);

  const server = spawn(covary, ["serve", "my pack", "--port", "0"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    const greeting = String(await once(server.stdout, "data", { signal: AbortSignal.timeout(60_000) }));
    const url = /http\S+/.exec(greeting)?.[0] ?? "";
    assert.match(await (await fetch(url)).text(), /<title>Covary/);
    assert.match(await (await fetch(`${url}packs/catalogue.json`)).text(), /"second"/);
  } finally {
    server.kill();
  }
  console.log(
    `Installed from ${source.startsWith("git+") ? "a git URL" : "a tarball"}: new, verify, site, explain and serve work.`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), "covary-package-"));
try {
  run(".", "npm", "pack", "--silent", "--pack-destination", scratch);
  await useInstalled(join(scratch, "from-tarball"), join(scratch, readdirSync(scratch)[0] ?? ""));
  // A git URL gives what is committed, not the working tree.
  await useInstalled(
    join(scratch, "from-git"),
    `git+${pathToFileURL(process.cwd()).href}#${run(".", "git", "rev-parse", "HEAD").trim()}`,
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
