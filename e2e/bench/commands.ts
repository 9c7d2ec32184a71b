/** `covary verify` beside `tsc`, and `covary grade` on classes of two sizes and beside a release. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPackFolder } from "../../src/cli/disk";
import { writeFiles } from "../../src/cli/output";
import { DEFAULT_OPTIONS } from "../../src/compiler/shapes";
import { puzzlesOf } from "../../src/pack/pack";
import { readPack } from "../../src/pack/read-pack";
import { writeWork } from "../../src/progress/work-file";
import { BIN, covary } from "../support/command";
import { compare, heading, inTurns } from "./figures";
import { run, TSC } from "./run";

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
