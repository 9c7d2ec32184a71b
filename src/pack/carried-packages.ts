/** The npm packages that travel with a pack. Each is one file beside `pack.yaml`, with its types, its code and its licences. */
import CRC32 from "crc-32";
import * as z from "zod";
import "./zod-settings";
import { collecting, InputError, type Problem } from "../common/problem";
import { RecentCache } from "../common/recent-cache";
import { MAX_PACKAGE_BYTES, PACKAGE_TOO_LARGE } from "./limits";
import type { CarriedPackage, PackageIds, PackFiles, Puzzle } from "./pack";
import { isPackageFile, packageFile } from "./paths";
import { decodeText } from "./text";

export const PACKAGE_FORMAT = 1;

/** A carried package's file, and what was read from it. */
export interface PackageEntry extends Omit<CarriedPackage, "types" | "script"> {
  /** It changes when the file does. */
  readonly id: string;
  readonly text: string;
}

const schema = z.object({
  format: z.literal(PACKAGE_FORMAT),
  name: z.string(),
  version: z.string(),
  needs: z.array(z.string()),
  entries: z.array(z.string()),
  types: z.record(z.string().startsWith("node_modules/"), z.string()),
  script: z.string().optional(),
  whyNoScript: z.string().optional(),
  licences: z.string(),
}) satisfies z.ZodType<CarriedPackage>;

/** The author page reads its pack again at every key. */
const known = new RecentCache<string, PackageEntry>(16);

export function readPackage(file: string, text: string): PackageEntry {
  return known.get(text, () => {
    try {
      const { format, name, version, needs, entries, whyNoScript, licences } = schema.parse(JSON.parse(text));
      const id = `${name}@${version}-${(CRC32.str(text.trim()) >>> 0).toString(36)}`;
      return { format, name, version, needs, entries, whyNoScript, licences, id, text };
    } catch {
      const message =
        "is damaged, or was written by a later version of Covary. Make the zip again from the pack's folder.";
      throw new InputError({ file, message });
    }
  });
}

/** By name. `files` are rooted. */
export function packagesIn(files: PackFiles, problems: Problem[] = []): Map<string, PackageEntry> {
  const entries = [...files]
    .filter(([path]) => isPackageFile(path))
    .flatMap(
      ([path, bytes]) => collecting(problems, () => readPackage(path, decodePackage(path, bytes))) ?? [],
    );
  return new Map(entries.map((entry) => [entry.name, entry]));
}

export function decodePackage(file: string, bytes: Uint8Array): string {
  if (bytes.length > MAX_PACKAGE_BYTES) throw new InputError({ file, message: PACKAGE_TOO_LARGE });
  return decodeText(file, bytes);
}

export function idsOf(entries: Iterable<PackageEntry>): PackageIds | undefined {
  const pairs = [...entries].map(({ name, id }) => [name, id] as const).sort();
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** The puzzle with the ids of the packages that it lists, and of those that they need. */
export function withPackageIds(puzzle: Puzzle, carried: ReadonlyMap<string, PackageEntry>): Puzzle {
  const packageIds = idsFor(puzzle.packages ?? [], carried, puzzle.id);
  return packageIds ? { ...puzzle, packageIds } : puzzle;
}

/** The ids of the `listed` packages and of those that they need. Throws an `InputError` if one is not carried. */
export function idsFor(
  listed: readonly string[],
  carried: ReadonlyMap<string, PackageEntry>,
  puzzle?: string,
): PackageIds | undefined {
  const names = new Set(listed);
  const entries: PackageEntry[] = [];
  for (const name of names) {
    const entry = carried.get(name);
    if (!entry) {
      const message = `is missing, so this pack lacks the package "${name}". Run "npm install ${name}" in the pack's folder, and then "covary zip", which puts it in the zip.`;
      throw new InputError({ file: packageFile(name), message, puzzle });
    }
    entries.push(entry);
    for (const needed of entry.needs) names.add(needed);
  }
  return idsOf(entries);
}
