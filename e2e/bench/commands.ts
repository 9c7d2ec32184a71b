/** `covary verify` and `covary explain` beside `tsc`, and `covary grade` on classes of two sizes and beside a release. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPackFolder } from "../../src/cli/disk";
import { writeFiles } from "../../src/cli/output";
import { plural } from "../../src/common/plural";
import { DEFAULT_OPTIONS } from "../../src/compiler/shapes";
import { puzzlesOf } from "../../src/pack/pack";
import { readPack } from "../../src/pack/read-pack";
import { writeWork } from "../../src/progress/work-file";
import { BIN, covary } from "../support/command";
import { compare, heading, inTurns } from "./figures";

const TSC = "node_modules/typescript/bin/tsc";
const REPORT_USAGE = `data:text/javascript,import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("usage", JSON.stringify(process.resourceUsage())))`;

function run(expectedStatus, ...args) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", REPORT_USAGE, ...args], {
    encoding: "utf8",
  });
  const ms = performance.now() - start;
  if (![expectedStatus].flat().includes(status))
    throw new Error(`${args.slice(0, 3).join(" ")} exited with ${status}.\n${stdout}${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(/^usage (.*)/m.exec(stderr)[1]);
  return { ms, megabytes: maxRSS / 1000, busy: (userCPUTime + systemCPUTime) / 10 / ms, stdout };
}

export async function verify(_browser, scratch, { checkout }) {
  if (!checkout) return console.log("\nverify: skipped. Give --checkout <a clone of type-challenges>.");
  const folder = join(scratch, "imported");
  covary("import", checkout, "--out", folder);
  const puzzles = puzzlesOf(readPack(readPackFolder(folder)));
  const tsc = ({ id, compilerOptions }) => {
    const project = join(folder, id, "tsconfig.json");
    const options = { ...DEFAULT_OPTIONS, ...compilerOptions, types: [], skipLibCheck: true, noEmit: true };
    writeFileSync(project, JSON.stringify({ compilerOptions: options, include: ["*.ts"] }));
    return run(2, TSC, "-p", project).ms;
  };
  // A fifth of the `tsc` runs follows each of five runs of `verify`.
  const waiting = [...puzzles];
  const [ours, fifths] = await inTurns(
    5,
    () => run(0, BIN, "verify", folder).ms,
    () => waiting.splice(0, Math.ceil(puzzles.length / 5)).map(tsc),
  );
  heading(`${puzzles.length} type-challenges`, "`covary verify`", "`tsc` once for each");
  compare("Time", ours, [fifths.flat().reduce((sum, ms) => sum + ms)], "ms", 0.2);
}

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
  compare("Time", ...both("ms"), "ms", 1.3);
  compare("Peak memory", ...both("megabytes"), "MB", 1.3);
}

/** Work files in which each learner has one of the known answers to every puzzle, after a first line of their own. */
function classOf(folder, packFolder, firstLine) {
  const pack = readPack(readPackFolder(packFolder));
  const files = new Map(
    Array.from({ length: 300 }, (_, learner) => {
      const puzzles = puzzlesOf(pack).map(({ id, solutions, wrongAnswers }, index) => {
        const answers = [...solutions, ...wrongAnswers];
        return { id, draft: `${firstLine(learner)}\n${answers[(learner + index) % answers.length].code}` };
      });
      const exported = new Date(0).toISOString();
      return [
        `${learner}.json`,
        writeWork({ learner: `Learner ${learner}`, pack: pack.id, exported, puzzles }),
      ];
    }),
  );
  writeFiles(folder, files);
  return [...files.keys()].map((name) => join(folder, name));
}

/** With a release to compare with, both grade that release's pack, since it would ignore a `more-checks.ts`. */
export function grade(_browser, scratch, { release }) {
  const pack = join(release ?? ".", "puzzles/from-java");
  const distinct = classOf(join(scratch, "distinct"), pack, (learner) => `const learner${learner} = 0;`);
  const alike = classOf(join(scratch, "alike"), pack, (learner) => `// By learner ${learner}`);
  const graded = (paths, bin = BIN) => run(0, bin, "grade", pack, ...paths);

  const [before, many, after] = [distinct.slice(0, 30), distinct, distinct.slice(0, 30)].map((paths) =>
    graded(paths),
  );
  heading("Grading, no two answers alike", "300 learners", "30 learners");
  compare("Time", [many.ms], [before.ms, after.ms], "ms", 10);
  compare("Peak memory", [many.megabytes], [before.megabytes, after.megabytes], "MB");
  compare("Processor use, 100% a core", [many.busy], [before.busy, after.busy], "%");
  if (!release) return console.log("\nTo compare with a release, give --release <a built checkout of it>.");

  const theirs = join(release, "dist/cli/covary.js");
  heading("Grading 300 learners", "Now", "The release");
  compare("No two answers alike", [many.ms], [graded(distinct, theirs).ms], "ms", 0.5);
  compare("Answers that differ in a comment", [graded(alike).ms], [graded(alike, theirs).ms], "ms", 0.5);
}
