/** How a verdict's time grows with the attempt, up to the size limit. */
import { pathToFileURL } from "node:url";
import { MAX_FILE_BYTES } from "../../src/pack/limits";
import { JudgeClient } from "../../src/worker/client";
import { spawnNode } from "../../src/worker/spawn-node";
import { compare, heading, inTurns } from "./figures";

const PIECES = {
  // Five statements, with the aliases, writes and repeated names that the hatch rules follow.
  "plain functions": (n) => `export function f${n}<T>(all: T[], one: T) {
const out: T[] = []; const box = { one }; out.push(...all); box.one = out[0]; return box; }\n`,
  "guards, phantom fields and constraints": (n) => `export class Key${n}<T> { declare type: T; }
export const is${n} = (x: object): x is { type: string } => "type" in x && typeof x.type === "string";
export const run${n} = <F extends () => any>(f: F): ReturnType<F> => { const out = f(); return out; };\n`,
};

/** So that the check without `any` is made too. */
const MEETS_ANY = 'export const parsed: unknown = JSON.parse("1");\n';

export async function longFile() {
  const client = new JudgeClient(spawnNode(pathToFileURL("dist/cli/node-worker.js")));
  const puzzle = { starter: "", checks: "export {};", allow: [], compilerOptions: {} };
  let edits = 0;
  heading("A long attempt", "At the size limit", "A tenth of it");
  for (const [name, piece] of Object.entries(PIECES)) {
    const tenth = Math.floor(MAX_FILE_BYTES / piece(9999).length / 10);
    const time = (count) => async () => {
      const code = `// ${edits++}\n${MEETS_ANY}${Array.from({ length: count }, (_, n) => piece(n)).join("")}`;
      const start = performance.now();
      const { status } = await client.judge(puzzle, code);
      if (status !== "solved") throw new Error(`${count} ${name} were judged ${status}.`);
      return performance.now() - start;
    };
    await inTurns(2, time(tenth * 10), time(tenth));
    const [long, short] = await inTurns(15, time(tenth * 10), time(tenth));
    compare(`A verdict on ${tenth * 10} ${name}`, long, short, "ms");
  }
  client.close();
}
