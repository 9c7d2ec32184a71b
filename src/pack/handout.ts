import type { PackFiles } from "./pack";
import { isCreditFile, MANIFEST, rootedFiles } from "./paths";
import { isAnswerFile, isPuzzleFile } from "./read-puzzle";
import { decodeSource } from "./text";
import { encodeFiles } from "./write";
import { zipFiles } from "./zip";

/** The files that belong to a pack, as clean text. An author's notes and other drafts are not among them. */
export function packTexts(files: PackFiles): Map<string, string> {
  const belongs = (path: string): boolean => {
    const [first = "", name, deeper] = path.split("/");
    return name === undefined
      ? first === MANIFEST || isCreditFile(first)
      : deeper === undefined && isPuzzleFile(name);
  };
  return new Map(
    [...rootedFiles(files)]
      .filter(([path]) => belongs(path))
      .map(([path, bytes]) => [path, decodeSource(path, bytes)]),
  );
}

/**
 * The zip to hand out, the same bytes from the command line and from the author page. Wrong answers go with
 * the solutions, because most of them are a solution with one thing changed.
 */
export function handoutZip(files: PackFiles, { solutions = true } = {}): Uint8Array {
  const texts = [...packTexts(files)].filter(
    ([path]) => solutions || !isAnswerFile(path.split("/")[1] ?? ""),
  );
  return zipFiles(encodeFiles(texts));
}
