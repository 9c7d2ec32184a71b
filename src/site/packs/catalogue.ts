/** The offered packs with their puzzles' questions, concepts and difficulties, which are fetched with their first use. */
import { useMemo } from "react";
import type { PackageIds } from "../../pack/pack";
import { CATALOGUE_FILE, type Catalogue } from "../../publish/site-format";
import { Resource, type Loading } from "../../common/resource";
import { useStore } from "../components/hooks";
import { download, outline, type OfferedPack, type OutlinedPack } from "./offered-packs";

let resource: Resource<Catalogue> | undefined;

/** The first call starts the download. */
export function siteCatalogue(): Resource<Catalogue> {
  return (resource ??= new Resource(() => download<Catalogue>(CATALOGUE_FILE)));
}

/** The packages that the site carries, and then those of each pack. */
export function offeredPackages(packs: readonly OfferedPack[]): PackageIds[] {
  const site = siteCatalogue().get();
  return [...(site.state === "ready" ? [site.value] : []), ...packs].flatMap(({ packageIds }) =>
    packageIds ? [packageIds] : [],
  );
}

/** A pack that has not changed stays the same object, so that pages which show it are left alone. */
const described = new WeakMap<OutlinedPack, OfferedPack>();

function describe(packs: readonly OutlinedPack[], site: Catalogue): OfferedPack[] {
  return packs.flatMap((pack) => {
    const { id, manifestId, stored } = pack;
    const summary = stored?.summary ?? site.packs.find((each) => each.id === manifestId);
    if (summary && !described.has(pack)) described.set(pack, { ...summary, id, manifestId, stored });
    return described.get(pack) ?? [];
  });
}

export function useCatalogue(): Loading<readonly OfferedPack[]> {
  const packs = useStore(outline);
  const site = useStore(siteCatalogue());
  return useMemo(() => {
    if (packs.state !== "ready") return packs;
    return site.state === "ready" ? { state: "ready", value: describe(packs.value, site.value) } : site;
  }, [packs, site]);
}
