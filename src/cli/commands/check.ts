import { readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Command } from "commander";
import { codeWithNotes, type Puzzle } from "../../pack/pack";
import { packagesIn, withPackageIds } from "../../pack/carried-packages";
import { isLibraryFile, isManifest } from "../../pack/paths";
import { collecting, describeProblem, InputError, type Problem } from "../../common/problem";
import { readManifest } from "../../pack/read-pack";
import { isPuzzleFile } from "../../pack/puzzle-files";
import { readPackLibrary, readPuzzle } from "../../pack/read-puzzle";
import { decodeSource } from "../../pack/text";
import { allowedHatchesAsJson, stepAsJson, verdictAsText, withTrueNames } from "../check-output";
import { readBytes, readFolder, within, withPackFiles } from "../disk";
import { withJudges, type MapWithJudges } from "../pool";
import { EXIT, print, printError, printJson, progress } from "../terminal";

interface Options {
  readonly json?: boolean;
  readonly all?: boolean;
}

export function checkCommand(program: Command): void {
  program
    .command("check")
    .description("judge files as answers to one puzzle, and say what to mend next")
    .argument("<puzzle-dir>", "the puzzle's folder")
    .argument("<attempt.ts...>", "files to judge in place of its puzzle.ts")
    .option("--json", "print one line of JSON for each attempt")
    .option("--all", "list every reason why an attempt fails, and not just the one to mend next")
    .action((folder: string, files: string[], options: Options) =>
      withJudges((mapWithJudges) => check(folder, files, options, mapWithJudges)),
    );
}

async function check(
  folder: string,
  files: string[],
  { json, all }: Options,
  mapWithJudges: MapWithJudges,
): Promise<void> {
  const puzzle = codeWithNotes(await puzzleAt(folder));
  const problems: Problem[] = [];
  const attempts = files.flatMap(
    (file) => collecting(problems, () => ({ file, text: decodeSource(file, readBytes(file)) })) ?? [],
  );

  const step = progress("Judging", attempts.length);
  const results = await mapWithJudges(attempts, async ({ file, text }, client) => {
    const verdict = await client.judge(puzzle, text);
    step();
    return { file, verdict: withTrueNames(verdict, puzzle) };
  });

  for (const { file, verdict } of results) {
    const { status, reasons, next, note } = verdict;
    const allowedHatches = verdict.allowances && allowedHatchesAsJson(verdict);
    if (json) printJson({ file, status, reasons, next: next && stepAsJson(next), note, allowedHatches });
    else print(verdictAsText(file, verdict, all));
  }
  for (const problem of problems) printError(describeProblem(problem));
  const allSolved = results.every(({ verdict }) => verdict.status === "solved");
  process.exitCode = problems.length > 0 ? EXIT.unusable : allSolved ? EXIT.good : EXIT.fails;
}

/** A puzzle inside a pack takes the pack's compiler options and library; a folder on its own takes the defaults. */
async function puzzleAt(folder: string): Promise<Puzzle> {
  const files = readFolder(folder, 1, isPuzzleFile);
  if (files.size === 0) {
    throw new InputError({
      file: folder,
      message: "has no puzzle.md. Give the folder of one puzzle, inside its pack.",
    });
  }
  const pack = dirname(resolve(folder));
  const manifest = readdirSync(pack).find(isManifest);
  const puzzle = within(dirname(folder), () =>
    readPuzzle(
      basename(resolve(folder)),
      files,
      manifest
        ? {
            ...readManifest(readBytes(join(pack, manifest))),
            library: readPackLibrary(readFolder(pack, 1, isLibraryFile)),
          }
        : undefined,
    ),
  );
  if (!puzzle.packages?.length) return puzzle;
  return withPackFiles(dirname(folder), (all) => withPackageIds(puzzle, packagesIn(all)));
}
