/** Turns packs into the files of a site. `covary site` writes them out, and `covary serve` serves them. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { renderPages } from "../publish/render-pages";
import { renderPuzzle } from "../publish/render-puzzle";
import { NOTICES_FILE } from "../publish/notices";
import {
  CATALOGUE_FILE,
  OUTLINE_FILE,
  outlineOf,
  pagesFile,
  puzzleFile,
  sitePackageFile,
  summaryOf,
  type Catalogue,
} from "../publish/site-format";
import type { Verdict } from "../judge/verdict";
import { handoutOf, type Handout, type HandoutOptions } from "../publish/handout";
import { codeOf, puzzlesOf, type PackFiles, type Puzzle } from "../pack/pack";
import { isCreditFile } from "../pack/paths";
import { InputError, messageOf, type Problem } from "../common/problem";
import { decodeText } from "../pack/text";
import { idsOf, packagesIn, type PackageEntry } from "../pack/carried-packages";
import { readFolder, withPackFiles } from "./disk";
import { judgeOnce, keptVerdict } from "./kept-verdicts";
import { mapWithJudges } from "./pool";
import { progress } from "./terminal";

export type SiteFiles = Map<string, Uint8Array | string>;

const APP = fileURLToPath(new URL(/* @vite-ignore */ "../app", import.meta.url));
const PLAYGROUND_PACKAGES = fileURLToPath(new URL(/* @vite-ignore */ "../packages", import.meta.url));

/** The packages that the build has made for the playground of the bundled site. */
export function playgroundPackages(named: readonly string[]): PackageEntry[] {
  return named.length > 0 ? [] : [...packagesIn(readFolder(PLAYGROUND_PACKAGES, 1)).values()];
}

export async function publish(
  handouts: readonly Handout[],
  more: readonly PackageEntry[] = [],
): Promise<SiteFiles> {
  const packs = handouts.map(({ pack }) => pack);
  const untouched = new Map<Puzzle, Verdict | undefined>(
    packs.flatMap(puzzlesOf).map((puzzle) => [puzzle, keptVerdict(codeOf(puzzle), puzzle.starter)]),
  );
  const fresh = [...untouched.keys()].filter((puzzle) => !untouched.get(puzzle));
  const step = progress("Judging starters", fresh.length);
  await mapWithJudges(fresh, async (puzzle, client) => {
    const verdict = await judgeOnce(client, codeOf(puzzle), puzzle.starter).catch((error: unknown) => {
      throw new InputError({ file: `${puzzle.id}/puzzle.md`, message: messageOf(error) });
    });
    untouched.set(puzzle, verdict);
    step();
  });

  const files = appFiles();
  const credits = handouts.map((handout) => {
    const text = creditsIn(handout.files);
    return text && `\n${"=".repeat(80)}\nThe pack "${handout.pack.title}"\n\n${text}`;
  });
  const packages = [...more, ...handouts.flatMap((handout) => [...packagesIn(handout.files).values()])];
  for (const [id, { text, name, licences }] of new Map(packages.map((entry) => [entry.id, entry]))) {
    files.set(sitePackageFile(id), text);
    credits.push(
      `\n${"=".repeat(80)}\nThe package "${name}", for puzzles and the playground\n\n${licences}\n`,
    );
  }
  files.set(NOTICES_FILE, Buffer.from(files.get(NOTICES_FILE) ?? "").toString() + credits.join(""));
  const summaries = packs.map((pack) => summaryOf(pack, (puzzle) => untouched.get(puzzle)));
  files.set(
    CATALOGUE_FILE,
    JSON.stringify({ packs: summaries, packageIds: idsOf(packages) } satisfies Catalogue),
  );
  files.set(OUTLINE_FILE, JSON.stringify(summaries.map(outlineOf)));
  for (const pack of packs) {
    const pages = renderPages(pack, (puzzle) => untouched.get(puzzle));
    for (const part of ["concepts", "search"] as const)
      files.set(pagesFile(pack.id, part), JSON.stringify(pages[part]));
    for (const puzzle of puzzlesOf(pack)) {
      files.set(puzzleFile(pack.id, puzzle.id), JSON.stringify(renderPuzzle(puzzle, untouched.get(puzzle))));
    }
  }
  return files;
}

/** The text of a pack's licence and notice files, which must travel with it. */
function creditsIn(files: PackFiles): string {
  return [...files]
    .filter(([name]) => isCreditFile(name))
    .map(([name, bytes]) => decodeText(name, bytes))
    .join("\n");
}

export async function readHandouts(paths: readonly string[], options: HandoutOptions): Promise<Handout[]> {
  const problems: Problem[] = [];
  const handouts = new Map<string, Handout>();
  for (const path of paths) {
    const handout = await withPackFiles(path, (files) => handoutOf(files, options)).catch(
      (error: unknown) => {
        if (!(error instanceof InputError)) throw error;
        return void problems.push(...error.problems);
      },
    );
    if (!handout) continue;
    const { id } = handout.pack;
    if (handouts.has(id))
      problems.push({
        file: path,
        message: `has the id "${id}", as another of these packs does. Change one id.`,
      });
    handouts.set(id, handout);
  }
  if (problems.length > 0) throw new InputError(...problems);
  return [...handouts.values()];
}

/** The built page, which knows no pack. */
function appFiles(): SiteFiles {
  if (!existsSync(APP)) throw new Error('The site is not built. Run "npm run build".');
  const paths = readdirSync(APP, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(APP, path).replaceAll(sep, "/"), readFileSync(path)]));
}
