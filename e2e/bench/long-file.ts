/** How a verdict's time grows with the attempt, up to the size limit. */
import { pathToFileURL } from "node:url";
import { MAX_FILE_BYTES } from "../../src/pack/limits";
import { JudgeClient } from "../../src/worker/client";
import { spawnNode } from "../../src/worker/spawn-node";
import { compare, heading, inTurns } from "./figures";

/** Five statements, with the aliases, writes and repeated names that the hatch rules follow. */
const piece = (n) => `export function f${n}<T>(all: T[], one: T) {
const out: T[] = []; const box = { one }; out.push(...all); box.one = out[0]; return box; }\n`;

/** So that the check without `any` is made too. */
const MEETS_ANY = 'export const parsed: unknown = JSON.parse("1");\n';

export async function longFile() {
  const client = new JudgeClient(spawnNode(pathToFileURL("dist/cli/node-worker.js")));
  const puzzle = { starter: "", checks: "export {};", allow: [], compilerOptions: {} };
  const tenth = Math.floor(MAX_FILE_BYTES / piece(9999).length / 10);
  let edits = 0;
  const time = (count) => async () => {
    const code = `// ${edits++}\n${MEETS_ANY}${Array.from({ length: count }, (_, n) => piece(n)).join("")}`;
    const start = performance.now();
    const { status } = await client.judge(puzzle, code);
    if (status !== "solved") throw new Error(`${count} functions were judged ${status}.`);
    return performance.now() - start;
  };
  await inTurns(2, time(tenth * 10), time(tenth));
  const [long, short] = await inTurns(7, time(tenth * 10), time(tenth));
  client.close();
  heading("A long attempt", `${tenth * 10} functions`, `${tenth}`);
  compare("Time to a verdict", long, short, "ms", 10);
}
