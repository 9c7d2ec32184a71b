/** `covary explain` beside `tsc`. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { writeFiles } from "../../src/cli/output";
import { plural } from "../../src/common/plural";
import { BIN } from "../support/command";
import { compare, heading, inTurns } from "./figures";
import { run, TSC } from "./run";

export async function explain(_browser, scratch, { project }) {
  const folder = join(scratch, "one-file");
  const compilerOptions = { strict: true, lib: ["esnext", "dom"], types: [], skipLibCheck: true };
  writeFiles(
    folder,
    new Map([
      ["tsconfig.json", JSON.stringify({ compilerOptions })],
      ["pick.ts", 'declare function pick<T>(a: T, b: T): T;\nexport const one = pick(1, "x");\n'],
    ]),
  );
  await explainBesideTsc("One file", join(folder, "pick.ts"), join(folder, "tsconfig.json"));
  if (project) await explainBesideTsc("A project", project, project);
  else console.log("\nTo time a project, give --project <its tsconfig.json>.");
}

async function explainBesideTsc(title, path, config) {
  // A build's record would let the second run of `tsc` skip its work.
  const afresh = ["--noEmit", "--incremental", "false", "--composite", "false"];
  const [ours, theirs] = await inTurns(
    5,
    () => run([0, 1], BIN, "explain", path),
    () => run([0, 1, 2], TSC, "-p", config, ...afresh),
  );
  const [found, expected] = [ours, theirs].map(([{ stdout }]) =>
    [...stdout.matchAll(/^\S.*?(\d+)[:,](\d+)(?:\):)? error (TS\d+)/gm)]
      .map((match) => match.slice(1))
      .sort(),
  );
  assert.deepEqual(found, expected, "The two do not report the same errors.");
  heading(`${title}, with ${plural(found.length, "error")}`, "`covary explain`", "`tsc --noEmit`");
  const both = (field) => [ours, theirs].map((runs) => runs.map((each) => each[field]));
  compare("Time", ...both("ms"), "ms");
  compare("Peak memory", ...both("megabytes"), "MB");
}
