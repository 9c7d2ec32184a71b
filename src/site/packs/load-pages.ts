import { pagesFile, type PackPages } from "../../publish/site-format";
import { download, type OfferedPack } from "./offered-packs";
import { pagesKey, packContents } from "../storage/stored-packs";

/** Missing for a pack that was stored before packs had them. */
export async function loadPages<Part extends keyof PackPages>(
  pack: OfferedPack,
  part: Part,
): Promise<PackPages[Part] | undefined> {
  if (!pack.stored) return download<PackPages[Part]>(pagesFile(pack.manifestId, part));
  const stored = await packContents.get(pagesKey(pack.id));
  return stored && "pages" in stored ? stored.pages[part] : undefined;
}
