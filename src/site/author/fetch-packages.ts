import { readPackage } from "../../pack/carried-packages";
import { packageFile } from "../../pack/paths";
import { offeredPackages } from "../packs/catalogue";
import type { OfferedPack } from "../packs/offered-packs";
import { changeFiles, packDrafts, type Texts } from "../storage/pack-drafts";
import { missingPackages } from "./missing-packages";

/** A browser has no `node_modules`, so a package that a draft lists and lacks is copied from the site, or from a pack that is open. */
export async function fetchPackages(
  draftKey: string,
  texts: Texts,
  packs: readonly OfferedPack[],
): Promise<void> {
  const missing = new Set(missingPackages(texts).map(({ name }) => name));
  if (missing.size === 0) return;
  const { packageText } = await import("../packs/package-files");
  const files: [string, string][] = [];
  for (const name of missing) {
    const id = offeredPackages(packs)
      .map((ids) => ids[name])
      .find(Boolean);
    if (id === undefined) continue;
    const text = await packageText(id);
    files.push([packageFile(name), text]);
    for (const needed of readPackage(name, text).needs)
      if (!texts.has(packageFile(needed))) missing.add(needed);
  }
  // The draft may have been deleted meanwhile.
  if (files.length > 0 && packDrafts.get()?.has(draftKey)) changeFiles(draftKey, files);
}
