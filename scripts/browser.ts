import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const DOWNLOAD_MS = 300_000;

/** A Chromium that is already here: the `COVARY_BROWSER` setting, then PATH, then Playwright's own. */
export function findBrowser(): string | undefined {
  const setting = process.env.COVARY_BROWSER;
  if (setting && !existsSync(setting))
    throw new Error(`COVARY_BROWSER is "${setting}", which does not exist. Correct it or unset it.`);
  if (setting) return setting;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    chromium.executablePath(),
  ].find(starts);
}

/** Some systems put a stub on PATH that only says to install a snap, and a download may lack its libraries. */
function starts(path: string): boolean {
  return existsSync(path) && (process.platform === "win32" || spawnSync(path, ["--version"]).status === 0);
}

export function installBrowser(): string {
  const installers = ["npx playwright install chromium --no-shell"];
  if (process.getuid?.() === 0) installers.push("apt-get update && apt-get install -y chromium");
  let browser = findBrowser();
  for (const command of installers) {
    if (browser) break;
    console.log(`No Chromium yet. Trying: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: "inherit",
      timeout: DOWNLOAD_MS,
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
    browser = findBrowser();
  }
  if (!browser) {
    throw new Error(
      'The tests need Chromium or Chrome. Install one (on Debian: "sudo apt-get install chromium"), then put it on PATH or set COVARY_BROWSER to its full path.',
    );
  }
  return browser;
}

export function launchOptions(): LaunchOptions {
  return { executablePath: findBrowser(), args: ["--disable-gpu", "--disable-quic"] };
}
