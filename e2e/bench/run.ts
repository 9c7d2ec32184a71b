/** Runs a script in Node, and measures its time and memory. */
import { spawnSync } from "node:child_process";

export const TSC = "node_modules/typescript/bin/tsc";
const REPORT_USAGE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("usage", JSON.stringify(process.resourceUsage())))`;

export function run(expectedStatus, ...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  const ms = performance.now() - start;
  if (![expectedStatus].flat().includes(status))
    throw new Error(`${args.slice(0, 3).join(" ")} exited with ${status}.\n${stdout}${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(/^usage (.*)/m.exec(stderr)[1]);
  return { ms, megabytes: maxRSS / 1000, busy: (userCPUTime + systemCPUTime) / 10 / ms, stdout };
}
