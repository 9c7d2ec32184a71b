import { Resource } from "../../common/resource";

type CatalogueModule = Resource<typeof import("../catalogue/CataloguePage")>;

let resource: CatalogueModule | undefined;

/** The first call starts the download. Unlike React's `lazy`, it shows no "Loading" for what has already come. */
export function cataloguePage(): CatalogueModule {
  return (resource ??= new Resource(() => import("../catalogue/CataloguePage")));
}
