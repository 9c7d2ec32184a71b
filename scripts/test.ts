/** Everything that `npm test` checks, on the production build. */
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { messageOf } from "../src/pack/problem";
import { installBrowser } from "./browser";

try {
  installBrowser();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}

const packs = readdirSync("puzzles").filter((name) => !name.startsWith("."));
const steps = [
  "npm run build",
  "npx vitest run",
  ...packs.map((pack) => `node dist/cli/covary.js verify --strict puzzles/${pack}`),
  "npx playwright test",
];
for (const step of steps) {
  console.log(`\n$ ${step}`);
  const { status } = spawnSync(step, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
