/** A whole pack's files, with nothing held back. */
import { decodePackage } from "./carried-packages";
import { isConceptPath } from "./concepts";
import type { PackFiles } from "./pack";
import { isCreditFile, isLibraryFile, isPackageFile, MANIFEST, rootedFiles } from "./paths";
import { isPuzzleFile } from "./puzzle-files";
import { decodeSource } from "./text";
import { encodeFiles } from "./write";
import { zipFiles } from "./zip";

/** The files that belong to a pack, as clean text. An author's notes and other drafts are not among them. */
export function packTexts(files: PackFiles): Map<string, string> {
  const belongs = (path: string): boolean => {
    const [first = "", name, deeper] = path.split("/");
    return name === undefined
      ? first === MANIFEST || isCreditFile(first) || isLibraryFile(first) || isPackageFile(first)
      : deeper === undefined && (isPuzzleFile(name) || isConceptPath(path));
  };
  return new Map(
    [...rootedFiles(files)]
      .filter(([path]) => belongs(path))
      .map(([path, bytes]) => [path, (isPackageFile(path) ? decodePackage : decodeSource)(path, bytes)]),
  );
}

/** The files that belong to a pack as one zip. The same files always give the same bytes. */
export async function packZip(files: PackFiles): Promise<Uint8Array> {
  return zipFiles(encodeFiles(packTexts(files)));
}
