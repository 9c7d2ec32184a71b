import { Resource } from "../../common/resource";

type LaterViews = Resource<typeof import("./later-views")>;

let resource: LaterViews | undefined;

/** The first call starts the download. Unlike React's `lazy`, it shows no "Loading" for what has already come. */
export function laterViews(): LaterViews {
  return (resource ??= new Resource(() => import("./later-views")));
}
