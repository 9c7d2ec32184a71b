/** Everything that `npm test` checks, on the production build. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { messageOf } from "../src/common/problem";
import { installBrowser } from "./browser";

/** Runs commands in turn until one fails. With `isHeld`, what each prints is shown only once it has ended. */
async function run(commands: readonly string[], isHeld = false): Promise<boolean> {
  for (const command of commands) {
    const held: Buffer[] = [];
    if (!isHeld) console.log(`\n$ ${command}`);
    const child = spawn(command, { shell: true, stdio: isHeld ? "pipe" : "inherit" });
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (part: Buffer) => held.push(part));
    await once(child, "close");
    if (isHeld) console.log(`\n$ ${command}\n${Buffer.concat(held).toString()}`);
    if (child.exitCode !== 0) return false;
  }
  return true;
}

try {
  installBrowser();
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}

const audits = readdirSync("puzzles")
  .filter((name) => !name.startsWith("."))
  .map((pack) => `node dist/cli/covary.js verify --strict puzzles/${pack}`);
const hasPassed =
  (await run(["npm run build"])) &&
  // The browser's tests often wait, and the others then use the core.
  (await Promise.all([run(["npx playwright test"]), run(["npx vitest run", ...audits], true)])).every(
    Boolean,
  );
process.exitCode = hasPassed ? 0 : 1;
