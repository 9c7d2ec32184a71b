import { lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { SERVICE_WORKER } from "../publish/site-format";
import { InputError, messageOf } from "../common/problem";
import { earlierSiteFiles } from "./earlier-site";
import { writeFile, writeFiles } from "./output";
import type { SiteFiles } from "./site-files";

/** Without this file, GitHub Pages drops any whose name starts with an underscore. */
const NO_JEKYLL = ".nojekyll";

/**
 * Puts a site in place of the one in `folder`, and returns how many files of that one it removed.
 * If a file that Covary did not write is in the way, it changes nothing and throws.
 */
export function writeSite(folder: string, files: SiteFiles): number {
  const earlier = earlierSiteFiles(folder);
  const inTheWay = [...files].filter(
    ([path, content]) => !earlier.has(path) && isTaken(folder, path, content),
  );
  if (inTheWay.length > 0) {
    const message =
      "may be a file of yours, and the site would overwrite it. Move it, or name another folder.";
    throw new InputError(...inTheWay.map(([path]) => ({ file: join(folder, path), message })));
  }

  const stale = [...earlier].filter((path) => !files.has(path));
  for (const path of stale) remove(folder, path);
  // The service worker holds the list of files. It goes first, so that a run that is cut short can be repeated.
  writeFiles(folder, new Map([[SERVICE_WORKER, ""], ...files]));
  if (!lstatSync(join(folder, NO_JEKYLL), { throwIfNoEntry: false })) writeFile(join(folder, NO_JEKYLL), "");
  return stale.length;
}

function isTaken(folder: string, path: string, content: Uint8Array | string): boolean {
  const file = join(folder, path);
  try {
    return (
      lstatSync(file, { throwIfNoEntry: false }) !== undefined &&
      !readFileSync(file).equals(Buffer.from(content))
    );
  } catch {
    // It is a folder or a broken link, or a file stands where one of its folders should be.
    return true;
  }
}

/** Removes a file, and the folders that this leaves empty. */
function remove(folder: string, path: string): void {
  try {
    rmSync(join(folder, path));
    let parent = posix.dirname(path);
    while (parent !== "." && readdirSync(join(folder, parent)).length === 0) {
      rmdirSync(join(folder, parent));
      parent = posix.dirname(parent);
    }
  } catch (error) {
    throw new InputError({ file: join(folder, path), message: `cannot be removed: ${messageOf(error)}` });
  }
}
