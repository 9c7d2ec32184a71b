import { pagesFile, type PackPages } from "../../publish/site-format";
import { download, type OfferedPack } from "./offered-packs";
import { pagesKey, shelfContents } from "../storage/stored-packs";

/** Missing for a pack that was stored before packs had them. */
export async function loadPages<Part extends keyof PackPages>(
  pack: OfferedPack,
  part: Part,
): Promise<PackPages[Part] | undefined> {
  if (!pack.shelved) return download<PackPages[Part]>(pagesFile(pack.manifestId, part));
  const stored = await shelfContents.get(pagesKey(pack.id));
  return stored && "pages" in stored ? stored.pages[part] : undefined;
}
