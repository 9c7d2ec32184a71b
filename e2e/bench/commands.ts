/** The instructor's commands, beside what they would cost with `tsc`. */
import { symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { readPackFolder } from "../../src/cli/disk";
import { writeFiles } from "../../src/cli/output";
import { DEFAULT_OPTIONS } from "../../src/compiler/shapes";
import { puzzlesOf, trueName } from "../../src/pack/pack";
import { readPack } from "../../src/pack/read-pack";
import { writeWork } from "../../src/progress/work-file";
import { globalTypes } from "../../src/sandbox/global-types";
import { bundledPuzzles } from "../../src/testing/bundled-packs";
import { BIN, covary } from "../support/command";
import { ROUTES } from "./edits";
import { column, compare, heading, inTurns } from "./figures";
import { run, TSC } from "./run";

const PACK = "puzzles/from-java";
const TSC_OPTIONS = { ...DEFAULT_OPTIONS, types: [], skipLibCheck: true, noEmit: true };

/** Gives a function that runs `tsc` on a bundled puzzle's solution and checks. That runs no test and finds no hatch. */
function tscOn(route, scratch) {
  const puzzle = bundledPuzzles.find(({ id }) => route.endsWith(`/${id}`));
  const folder = join(scratch, `tsc-${performance.now()}`);
  const paths = { "covary/checks": [resolve("dist/checks/index.d.ts")] };
  const texts = Object.entries({
    "puzzle.ts": puzzle.solutions[0].code,
    "checks.ts": puzzle.checks,
    "more-checks.ts": puzzle.moreChecks,
    "library.ts": puzzle.library ?? "",
    "globals.d.ts": globalTypes(),
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...TSC_OPTIONS, jsx: "react-jsx", module: "preserve", paths },
    }),
  });
  writeFiles(folder, new Map(texts.map(([name, text]) => [trueName(name, puzzle), text])));
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  return {
    tsc: () => run(0, TSC, "-p", folder).ms,
    solution: join("puzzles", route, puzzle.solutions[0].file),
  };
}

/** The command keeps its verdicts on starters that it has seen, so each of these has a new last line. */
function unseenCopy(scratch) {
  const folder = join(scratch, `pack-${performance.now()}`);
  const changed = ([path, bytes]) => [
    path,
    path.endsWith("/puzzle.ts") ? `${Buffer.from(bytes)}// ${folder}\n` : bytes,
  ];
  writeFiles(folder, new Map([...readPackFolder(PACK)].map(changed)));
  return folder;
}

export async function commands(_browser, scratch) {
  heading("`covary check` on a solution", "Covary", "`tsc` on it and its checks");
  for (const [kind, route] of Object.entries(ROUTES)) {
    const { tsc, solution } = tscOn(route, scratch);
    compare(
      kind,
      ...(await inTurns(5, () => run(0, BIN, "check", `puzzles/${route}`, solution).ms, tsc)),
      "ms",
    );
  }

  heading("A pack of 29 puzzles", "Covary", "`tsc` on one puzzle");
  const { tsc } = tscOn(ROUTES["A plain puzzle"], scratch);
  for (const command of ["zip", "site", "scorm"]) {
    const out = () => join(scratch, `${command}-${performance.now()}${command === "site" ? "" : ".zip"}`);
    compare(
      `\`covary ${command}\``,
      ...(await inTurns(5, () => run(0, BIN, command, unseenCopy(scratch), "--out", out()).ms, tsc)),
      "ms",
    );
  }
}

export async function verify(_browser, scratch, { checkout }) {
  if (!checkout) return console.log("\nverify: skipped. Give --checkout <a clone of type-challenges>.");
  const folder = join(scratch, "imported");
  covary("import", checkout, "--out", folder);
  const puzzles = puzzlesOf(readPack(readPackFolder(folder)));
  const tsc = ({ id, compilerOptions }) => {
    const project = join(folder, id, "tsconfig.json");
    writeFileSync(
      project,
      JSON.stringify({ compilerOptions: { ...TSC_OPTIONS, ...compilerOptions }, include: ["*.ts"] }),
    );
    return run(2, TSC, "-p", project).ms;
  };
  // A fifth of the `tsc` runs follows each of five runs of `verify`.
  const waiting = [...puzzles];
  const [ours, fifths] = await inTurns(
    5,
    () => run(0, BIN, "verify", folder).ms,
    () => waiting.splice(0, Math.ceil(puzzles.length / 5)).map(tsc),
  );
  heading("`covary verify`", "Covary", "`tsc` once for each");
  compare(`${puzzles.length} type-challenges`, ours, [fifths.flat().reduce((sum, ms) => sum + ms)], "ms");
}

/** Work files in which each learner has one of the known answers to every puzzle, after a first line of their own. */
function classOf(folder) {
  const pack = readPack(readPackFolder(PACK));
  const files = new Map(
    Array.from({ length: 300 }, (_, learner) => {
      const puzzles = puzzlesOf(pack).map(({ id, solutions, wrongAnswers }, index) => {
        const answers = [...solutions, ...wrongAnswers];
        return {
          id,
          draft: `const learner${learner} = 0;\n${answers[(learner + index) % answers.length].code}`,
        };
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

export function grade(_browser, scratch) {
  const all = classOf(join(scratch, "class"));
  const { tsc } = tscOn(ROUTES["A plain puzzle"], scratch);
  const [before, many, after] = [all.slice(0, 30), all, all.slice(0, 30)].map((paths) =>
    run(0, BIN, "grade", PACK, ...paths),
  );
  heading("`covary grade`", "300 learners", "30 learners");
  compare("Time", [many.ms], column([before, after], "ms"), "ms");
  compare("Peak memory", [many.megabytes], column([before, after], "megabytes"), "MB");
  heading("`covary grade`", "An answer, among 300 learners", "`tsc` on one answer");
  compare(
    "Time",
    [many.ms / all.length / puzzlesOf(readPack(readPackFolder(PACK))).length],
    [tsc(), tsc(), tsc()],
    "ms",
  );
}
