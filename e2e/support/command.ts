import { execFileSync } from "node:child_process";

export const BIN = "dist/cli/covary.js";

export function covary(...args) {
  return execFileSync(process.execPath, [BIN, ...args], { encoding: "utf8", stdio: "pipe" });
}
