import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** On macOS and Windows, Chrome and Edge are not on PATH. */
function usualPlaces(): string[] {
  const { PROGRAMFILES, "PROGRAMFILES(X86)": older, LOCALAPPDATA } = process.env;
  const onWindows = [PROGRAMFILES, older, LOCALAPPDATA].flatMap((root) =>
    root
      ? ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((path) =>
          join(root, path),
        )
      : [],
  );
  const onMac = ["/Applications", join(homedir(), "Applications")].flatMap((root) =>
    ["Google Chrome", "Chromium", "Microsoft Edge"].map((name) =>
      join(root, `${name}.app/Contents/MacOS`, name),
    ),
  );
  return [...onWindows, ...onMac];
}

const DOWNLOAD_MS = 300_000;

/** A Chromium that is already here: the `COVARY_BROWSER` setting, then PATH, then the usual places, then Playwright's own. */
export function findBrowser(): string | undefined {
  const setting = process.env.COVARY_BROWSER;
  if (setting && !existsSync(setting))
    throw new Error(`COVARY_BROWSER is "${setting}", which does not exist. Correct it or unset it.`);
  if (setting) return setting;
  const folders = (process.env.PATH ?? "").split(delimiter);
  return [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    ...usualPlaces(),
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

/**
 * Every test opens a window, and Chromium spends a second of processor time on the pop-ups of its address bar.
 * This list replaces Playwright's own, so it repeats those of its entries that bear on these tests.
 */
const NOT_FOR_TESTS = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "PaintHolding",
  "MediaRouter",
  "LensOverlay",
  "OptimizationHints",
  "NetworkTimeServiceQuerying",
  "AimEnabled",
  "PreconnectToSearch",
];

export function testLaunchOptions(): LaunchOptions {
  const { args = [], ...options } = launchOptions();
  return { ...options, args: [...args, `--disable-features=${NOT_FOR_TESTS.join(",")}`] };
}
