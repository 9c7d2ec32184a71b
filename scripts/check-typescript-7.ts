/**
 * Compiles the bundled puzzles with TypeScript 7, which is what learners install. Every solution must pass with its
 * checks, and search must know each error code that a starter gives. It needs a build.
 */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { DEFAULT_OPTIONS, PACK_LIBRARY, type CompilerOptions } from "../src/compiler/shapes";
import { trueName, type FileName, type Puzzle } from "../src/pack/pack";
import { globalTypes } from "../src/sandbox/global-types";
import { bundledPuzzles } from "../src/testing/bundled-packs";

const COMPILER = "typescript@7.1.2";

/** A puzzle's starter or one of its solutions, in a folder of its own. */
interface Case {
  readonly folder: string;
  readonly puzzle: Puzzle;
  readonly code: string;
  readonly isStarter: boolean;
}

function casesOf(puzzle: Puzzle): Case[] {
  return [{ file: "starter", code: puzzle.starter }, ...puzzle.solutions].map(({ file, code }, index) => ({
    folder: `${puzzle.id}/${file}`,
    puzzle,
    code,
    isStarter: index === 0,
  }));
}

function filesOf({ folder, puzzle, code, isStarter }: Case): [path: string, text: string][] {
  const texts: [FileName, string | undefined][] = [
    ["puzzle.ts", code],
    ["checks.ts", puzzle.checks],
    ["more-checks.ts", isStarter ? undefined : puzzle.moreChecks],
    ["library.ts", puzzle.library],
    [PACK_LIBRARY, puzzle.packLibrary],
  ];
  return texts.flatMap(([name, text]) =>
    text === undefined ? [] : [[join(folder, trueName(name, puzzle)), text]],
  );
}

/** The compiler's line for each error, which starts with the folder of its case. */
function errorsIn(cases: readonly Case[], options: CompilerOptions): string[] {
  const root = mkdtempSync(join(tmpdir(), "covary-typescript-7-"));
  const compilerOptions = {
    ...DEFAULT_OPTIONS,
    jsx: "react-jsx",
    ...options,
    module: "preserve",
    types: [],
    noEmit: true,
    skipLibCheck: true,
    paths: { "covary/checks": [resolve("dist/checks/index.d.ts")] },
  };
  const files = cases.flatMap(filesOf);
  files.push(["globals.d.ts", globalTypes()], ["tsconfig.json", JSON.stringify({ compilerOptions })]);
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  // Below the root, so that npx does not find this project's own tsc.
  for (const id of new Set(cases.map(({ puzzle }) => puzzle.id)))
    symlinkSync(resolve("node_modules"), join(root, id, "node_modules"), "junction");
  const { status, stdout, stderr } = spawnSync(`npx --yes --package ${COMPILER} tsc --pretty false`, {
    cwd: root,
    shell: true,
    encoding: "utf8",
  });
  rmSync(root, { recursive: true });
  const errors = stdout.split("\n").filter((line) => /^\S/.test(line));
  if (status !== 0 && errors.length === 0) throw new Error(`${COMPILER} did not run.\n${stderr}`);
  // One syntax error stops the compiler from checking any types, and this would show it.
  const passed = cases.filter(({ isStarter, folder }) => isStarter && !stdout.includes(`${folder}/`));
  return [...errors, ...passed.map(({ puzzle }) => `${puzzle.id}: its starter gives no error.`)];
}

function problemWith(error: string, cases: readonly Case[]): string[] {
  const source = cases.find(({ folder }) => error.startsWith(`${folder}/`));
  if (!source?.isStarter) return [error];
  const { id, errors, keywords = [] } = source.puzzle;
  const [code = error] = /TS\d+/.exec(error) ?? [];
  const isKnown = keywords.includes(code) || errors.includes(Number(code.slice("TS".length)));
  return isKnown
    ? []
    : [`${id}: its starter gives ${code}. Add that to its keywords, so that search finds it.`];
}

/** Cases with the same options share a program, except one that adds to a module or to the globals. */
function programOf(source: Case): string {
  const isApart = filesOf(source).some(([, text]) => /\bdeclare (module|global)\b/.test(text));
  return isApart ? source.folder : JSON.stringify(source.puzzle.compilerOptions);
}

const cases = bundledPuzzles.flatMap(casesOf);
const problems = [...new Set(cases.map(programOf))].flatMap((program) => {
  const group = cases.filter((each) => programOf(each) === program);
  return errorsIn(group, group[0]?.puzzle.compilerOptions ?? {}).flatMap((error) =>
    problemWith(error, group),
  );
});
for (const problem of new Set(problems)) console.error(problem);
console.log(`${COMPILER}: ${cases.length} starters and solutions, ${problems.length} problems`);
process.exitCode = problems.length > 0 ? 1 : 0;
