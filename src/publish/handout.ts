/** What learners get of a pack. Every way of publishing one goes through here. */
import { isConceptPath } from "../pack/concepts";
import { withMoreChecksWithheld } from "../pack/manifest-edit";
import { puzzlesOf, type Pack, type PackFiles } from "../pack/pack";
import { isPackageFile, MANIFEST, packageFile, rootedFiles } from "../pack/paths";
import type { Problem } from "../common/problem";
import { inspectPack, readManifest, readPack } from "../pack/read-pack";
import { isAnswerFile, isMoreChecksFile } from "../pack/puzzle-files";
import type { Manifest } from "../pack/schema";
import { decodeSource } from "../pack/text";

/** Wrong answers go with the solutions, because most are a solution with one thing changed. */
export interface HandoutOptions {
  /** When it is missing, the pack's `solutions` decides. */
  readonly solutions?: boolean;
  readonly moreChecks?: boolean;
}

export interface Handout {
  readonly files: PackFiles;
  /** `files` as a learner's Covary reads them. */
  readonly pack: Pack;
  /** Whether the pack has solutions or wrong answers that stayed out. */
  readonly lacksAnswers: boolean;
  /** The puzzle folders that stayed out because the manifest does not list them. */
  readonly unlisted: readonly string[];
  /** Stories that seem to hold an answer, which goes out with them. */
  readonly giveaways: readonly Problem[];
}

export function includesSolutions(manifest: Manifest, { solutions }: HandoutOptions = {}): boolean {
  return solutions ?? manifest.solutions === "shown";
}

/** Throws an `InputError` if learners could not open the result. */
export function handoutOf(given: PackFiles, options: HandoutOptions = {}): Handout {
  const reading = inspectPack(given);
  const unlisted = reading.unlisted.flatMap(({ puzzle }) => puzzle ?? []);
  const files = rootedFiles(given);
  const manifest = files.get(MANIFEST) ?? new Uint8Array();
  const solutions = includesSolutions(readManifest(manifest), options);

  /** Takes files out of the puzzles' folders, and says whether there were any. */
  const leaveOut = (isLeftOut: (name: string, folder: string) => boolean): boolean => {
    const paths = [...files.keys()].filter((path) => {
      const [folder = "", name] = path.split("/");
      return name !== undefined && !isConceptPath(path) && isLeftOut(name, folder);
    });
    for (const path of paths) files.delete(path);
    return paths.length > 0;
  };
  leaveOut((_name, folder) => unlisted.includes(folder));
  const lacksAnswers = !solutions && leaveOut(isAnswerFile);
  if (options.moreChecks === false && leaveOut(isMoreChecksFile))
    files.set(MANIFEST, new TextEncoder().encode(withMoreChecksWithheld(decodeSource(MANIFEST, manifest))));
  // A draft keeps the file of a package that it no longer lists.
  const used = [...puzzlesOf(reading.pack), ...(reading.pack.concepts ?? [])].flatMap(({ packageIds = {} }) =>
    Object.keys(packageIds).map(packageFile),
  );
  for (const path of files.keys())
    if (isPackageFile(path) && !used.includes(path) && reading.problems.length === 0) files.delete(path);
  return {
    files,
    pack: readPack(files),
    lacksAnswers,
    unlisted,
    giveaways: reading.doubts.filter(({ givesAway }) => givesAway),
  };
}
