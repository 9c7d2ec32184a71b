/** Gives a pack's folder the packages that it lists, and keeps every package that was read for the judges that will ask for it. */
import { dirname, join } from "node:path";
import { collecting } from "../../common/problem";
import { specifiersIn } from "../../compiler/shapes";
import { packagesIn } from "../../pack/carried-packages";
import { listingsIn, listsPackages } from "../../pack/listed-packages";
import type { PackFiles } from "../../pack/pack";
import { MANIFEST, packageFile, rootedFiles } from "../../pack/paths";
import { inspectPack } from "../../pack/read-pack";
import { decodeSource } from "../../pack/text";

const byId = new Map<string, string>();

export function packageText(id: string): Promise<string> {
  const text = byId.get(id);
  return text === undefined
    ? Promise.reject(new Error(`The package ${id} was not read.`))
    : Promise.resolve(text);
}

/** Packages that the files already carry are kept, so that an unpacked zip is graded with the versions that learners had. */
export async function withPackages(given: PackFiles, folder?: string): Promise<PackFiles> {
  const files = rootedFiles(given);
  // The zeros are those of UTF-16. A file that cannot be decoded is reported when the pack is read.
  const texts = (pattern: RegExp): string[] =>
    [...files].flatMap(([path, bytes]) =>
      pattern.test(path) ? Buffer.from(bytes).toString().replaceAll("\0", "") : [],
    );
  // Reading a large pack twice is not worth it when nothing lists a package.
  const mayList = folder !== undefined && texts(/\.(md|yaml)$/i).some((text) => /packages/i.test(text));
  const missing = mayList
    ? inspectPack(files).listedPackages.filter((name) => !files.has(packageFile(name)))
    : [];
  if (folder !== undefined && missing.length > 0) {
    const { carryPackages } = await import("./carry");
    const manifest = [...given].find(([, bytes]) => bytes === files.get(MANIFEST))?.[0] ?? "";
    const carried = [...packagesIn(files).keys()];
    const made = await carryPackages(
      dirname(join(folder, manifest)),
      missing,
      texts(/\.tsx?$|^concepts\/.+\.md$/i).flatMap(specifiersIn),
      carried,
      listingsIn(
        [...files]
          .filter(([path]) => listsPackages(path))
          .map(([path, bytes]) => [path, collecting([], () => decodeSource(path, bytes)) ?? ""]),
      ),
    );
    for (const [path, text] of made) files.set(path, Buffer.from(text));
  }
  for (const { id, text } of packagesIn(files).values()) byId.set(id, text);
  return files;
}
