/** Reads what users point the commands at. */
import { existsSync, openAsBlob, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MAX_PACK_BYTES, PACK_TOO_LARGE } from "../pack/limits";
import type { PackFiles } from "../pack/pack";
import { isClutter, isManifest, mayBelongToPack, unreadSources } from "../pack/paths";
import { InputError, messageOf } from "../common/problem";
import { unzipPack } from "../pack/unzip";
import { withPackages } from "./packages/for-pack";
import { stat } from "./stat";

const MAX_DEPTH = 4;

export function readBytes(path: string): Uint8Array {
  const stats = stat(path);
  if (stats.isDirectory())
    throw new InputError({ file: path, message: "is a folder, and a file is needed here." });
  if (stats.size > MAX_PACK_BYTES) throw new InputError({ file: path, message: PACK_TOO_LARGE });
  try {
    return readFileSync(path);
  } catch (error) {
    throw new InputError({ file: path, message: `cannot be read: ${messageOf(error)}` });
  }
}

/** The files under `root`, down to `depth` levels. Links are not followed: they could lead out of a pack. */
export function readFolder(
  root: string,
  depth: number,
  wanted: (name: string) => boolean = () => true,
): Map<string, Uint8Array> {
  if (!stat(root).isDirectory())
    throw new InputError({ file: root, message: "is a file, and a folder is needed here." });
  const files = new Map<string, Uint8Array>();
  let total = 0;
  const walk = (prefix: string, levels: number): void => {
    for (const entry of readdirSync(join(root, prefix), { withFileTypes: true })) {
      const path = prefix + entry.name;
      if (isClutter(entry.name)) continue;
      const isNeeded = entry.isDirectory() ? levels > 1 : wanted(entry.name);
      if (isNeeded && entry.name.includes("\uFFFD") && !existsSync(join(root, path)))
        throw new InputError({ file: join(root, path), message: "has a name that is not UTF-8. Rename it." });
      if (entry.isDirectory() && levels > 1) walk(`${path}/`, levels - 1);
      if (!entry.isFile() || !wanted(entry.name)) continue;
      total += stat(join(root, path)).size;
      if (total > MAX_PACK_BYTES) throw new InputError({ file: root, message: PACK_TOO_LARGE });
      files.set(path, readBytes(join(root, path)));
    }
  };
  walk("", depth);
  return files;
}

export function readPackFolder(path: string): PackFiles {
  const isAtTop = readdirSync(path).some(isManifest);
  const read = readFolder(path, isAtTop ? 2 : MAX_DEPTH, mayBelongToPack);
  return new Map([
    ...read,
    ...unreadSources(pathsUnder(path, "", MAX_DEPTH).filter((each) => !read.has(each))),
  ]);
}

/** A folder that cannot be listed is passed over, since the pack needs nothing from it. */
function pathsUnder(root: string, prefix: string, levels: number): string[] {
  try {
    return readdirSync(join(root, prefix), { withFileTypes: true })
      .filter(({ name }) => !isClutter(name))
      .flatMap((entry) => {
        if (entry.isFile()) return prefix + entry.name;
        return entry.isDirectory() && levels > 1
          ? pathsUnder(root, `${prefix}${entry.name}/`, levels - 1)
          : [];
      });
  } catch {
    return [];
  }
}

/** Gives `use` the files of a pack, from a folder or a zip, with the packages that it lists. */
export async function withPackFiles<T>(path: string, use: (files: PackFiles) => T | Promise<T>): Promise<T> {
  try {
    const isFolder = stat(path).isDirectory();
    const files = isFolder ? readPackFolder(path) : await unzipPack(path, await openAsBlob(path));
    return await use(await withPackages(files, isFolder ? path : undefined));
  } catch (error) {
    throw located(path, error);
  }
}

/** Puts the pack's own path in front of the problems that `read` finds in it. */
export function within<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw located(path, error);
  }
}

function located(path: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  const locate = (file: string): string => (file.startsWith(path) ? file : join(path, file));
  return new InputError(...error.problems.map((problem) => ({ ...problem, file: locate(problem.file) })));
}
