/** The packages that a draft lists and lacks. */
import type { Problem } from "../../common/problem";
import { listingsIn, type Listing } from "../../pack/listed-packages";
import { isPackageFile, MANIFEST, packageFile } from "../../pack/paths";
import type { Texts } from "../storage/pack-drafts";

export function missingPackages(texts: Texts): Listing[] {
  return listingsIn(texts).filter(({ name }) => !texts.has(packageFile(name)));
}

/**
 * The `problems` of the puzzle `id`, or of the whole draft, with those of missing packages reworded for an author who has no folder.
 * `offered` can be copied into a draft.
 */
export function withMissingPackages(
  problems: readonly Problem[],
  texts: Texts,
  offered: readonly string[],
  id?: string,
): readonly Problem[] {
  const missing = missingPackages(texts).filter(
    ({ file }) => id === undefined || file === MANIFEST || file.startsWith(`${id}/`),
  );
  const others = problems.filter(({ file }) => !isPackageFile(file) || texts.has(file));
  if (missing.length === 0 || others.length === problems.length) return problems;
  const names = new Intl.ListFormat("en").format([...new Set(offered)].sort()) || "no packages";
  const lacks = `which this site does not have. It has ${names}. For another, open a pack that carries it, or make the zip with "covary zip" in a folder where it is installed.`;
  return [
    ...others,
    ...missing.map(({ name, file, line }) => ({
      file,
      line,
      message: `lists the package "${name}", ${offered.includes(name) ? "which has not been copied into this draft yet." : lacks}`,
    })),
  ];
}
