import { idsOf, packagesIn, withPackageIds } from "./carried-packages";
import { readConcepts } from "./concepts";
import { MAX_PACK_BYTES, MAX_PUZZLES, PACK_TOO_LARGE } from "./limits";
import { PACK_FORMAT, type Pack, type PackFiles, type Puzzle } from "./pack";
import { foldersOf, MANIFEST, rootedFiles } from "./paths";
import { collecting, InputError, type Problem } from "../common/problem";
import { isPuzzleFile } from "./puzzle-files";
import { ignoredFiles, ignoredOptions } from "./ignored";
import { readPackLibrary, readPuzzle } from "./read-puzzle";
import { MANIFEST_KEYS, manifestSchema, type Manifest } from "./schema";
import { parseSettings, validate, type Settings } from "./settings";
import { decodeSource } from "./text";

export interface PackReading {
  /** The pack, without the puzzles that could not be read. */
  readonly pack: Pack;
  /** What keeps the pack from being whole. */
  readonly problems: readonly Problem[];
  /** Puzzle folders that the manifest does not list. Learners never miss them, but their author would. */
  readonly unlisted: readonly Problem[];
  /** What may not have been read as it was meant, such as a source file that the format has no use for. */
  readonly doubts: readonly Problem[];
  /** The npm packages that the pack, its puzzles or its concepts list, whether or not it carries them. */
  readonly listedPackages: readonly string[];
}

/** Reads as much of a pack as it can. Throws an `InputError` only when the manifest is unusable. */
export function inspectPack(given: PackFiles): PackReading {
  const files = rootedFiles(given);
  if ([...files.values()].reduce((sum, bytes) => sum + bytes.length, 0) > MAX_PACK_BYTES) {
    throw new InputError({ file: "The pack", message: PACK_TOO_LARGE });
  }
  const folders = foldersOf(files);
  const puzzleFolders = [...folders].filter(([, folder]) => [...folder.keys()].some(isPuzzleFile));
  const problems: Problem[] = [];

  const settings = manifestSettings(files.get(MANIFEST) ?? new Uint8Array());
  const manifest = collecting(problems, () => validate(settings, manifestSchema));
  if (!manifest) {
    for (const [id, folder] of puzzleFolders) collecting(problems, () => readPuzzle(id, folder));
    throw new InputError(...problems);
  }
  const count = puzzleCount(manifest);
  if (count > MAX_PUZZLES) {
    const message = `lists ${count} puzzles; the limit is 2,000. Split it into smaller packs.`;
    throw new InputError({ file: MANIFEST, message });
  }

  const used = new Set<string>();
  const carried = packagesIn(files, problems);
  const listedPackages = new Set(manifest.packages);
  const doubts = [...settings.doubts, ...ignoredOptions(settings, manifest.compilerOptions)];
  const library = collecting(problems, () => readPackLibrary(files));
  const readListed = (id: string, line: number): Puzzle | undefined => {
    const name = folders.has(id)
      ? id
      : ([...folders.keys()].find((key) => key.toLowerCase() === id.toLowerCase()) ?? id);
    const folder = folders.get(name);
    const fail = (message: string): InputError =>
      new InputError({ file: MANIFEST, line, message, puzzle: id });
    if (used.has(name)) throw fail(`lists "${id}" twice. Remove one of the two.`);
    used.add(name);
    if (!folder)
      throw fail(`lists "${id}", but the pack has no folder of that name. Add the folder or correct the id.`);
    const own: Problem[] = [];
    const puzzle = readPuzzle(id, folder, { ...manifest, library }, own);
    doubts.push(...own.map((doubt) => ({ ...doubt, puzzle: id })));
    for (const each of puzzle.packages ?? []) listedPackages.add(each);
    return withPackageIds(puzzle, carried);
  };
  const chapters = manifest.chapters.map(({ title, puzzles }, chapter) => ({
    title,
    puzzles: puzzles.flatMap(
      (id, index) =>
        collecting(problems, () =>
          readListed(id, settings.lineOf(["chapters", chapter, "puzzles", index])),
        ) ?? [],
    ),
  }));

  const concepts = readConcepts(files, carried, problems, doubts);
  for (const each of concepts.flatMap(({ packages }) => packages)) listedPackages.add(each);
  const { id, title, description, audience, authors, license, withheld, language } = manifest;
  if (withheld.length > 0) {
    const message =
      "says that this copy was handed out without more-checks.ts, so nobody can be graded against it. Work on the whole pack, or put those files back and remove this line.";
    doubts.push({ file: MANIFEST, line: settings.lineOf(["withheld"]), message });
  }
  return {
    pack: {
      id,
      title,
      description,
      audience,
      authors,
      license,
      ...(language && { language }),
      ...(withheld.length > 0 && { withheld }),
      ...(carried.size > 0 && { packageIds: idsOf(carried.values()) }),
      chapters,
      ...(concepts.length > 0 && { concepts }),
    },
    problems,
    listedPackages: [...listedPackages],
    unlisted: puzzleFolders
      .filter(([name]) => !used.has(name))
      .map(([name]) => ({
        file: MANIFEST,
        puzzle: name,
        message: `does not list the folder "${name}". Add it to a chapter, or remove the folder.`,
      })),
    doubts: [...doubts, ...ignoredFiles([...files.keys()])],
  };
}

/** Reads a whole pack, or throws an `InputError` with all of its problems. */
export function readPack(files: PackFiles): Pack {
  const { pack, problems } = inspectPack(files);
  if (problems.length > 0) throw new InputError(...problems);
  return pack;
}

export function readManifest(bytes: Uint8Array): Manifest {
  return validate(manifestSettings(bytes), manifestSchema);
}

/** A newer format may have other keys, so its version is the only thing worth reporting. */
function manifestSettings(bytes: Uint8Array): Settings {
  const settings = parseSettings(MANIFEST, decodeSource(MANIFEST, bytes), MANIFEST_KEYS);
  const typed = settings.values.format;
  const format = typeof typed === "string" ? Number(typed) : typed;
  if (typeof format === "number" && format > PACK_FORMAT) {
    const message = `is in pack format ${format}, and this version of Covary reads format ${PACK_FORMAT}. Update Covary.`;
    throw new InputError({ file: MANIFEST, line: settings.lineOf(["format"]), message });
  }
  return { ...settings, values: { ...settings.values, format } };
}

function puzzleCount(manifest: Manifest): number {
  return manifest.chapters.reduce((sum, chapter) => sum + chapter.puzzles.length, 0);
}
