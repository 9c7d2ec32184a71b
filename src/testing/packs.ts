/** For tests: the bundled packs, the sample pack, and ways to vary it. */
import { relative } from "node:path";
import { readPackFolder } from "../cli/disk";
import { packPaths } from "../cli/bundled-packs";
import { puzzlesOf, type Pack, type PackFiles, type Puzzle } from "../pack/pack";
import { readPack } from "../pack/read-pack";

export const SAMPLE = "src/pack/fixtures/format-1";

export function bundledPackPaths(): string[] {
  return packPaths([]).map((path) => relative(".", path));
}

export function bundledPacks(): Pack[] {
  return bundledPackPaths().map((path) => readPack(readPackFolder(path)));
}

export function bundledPuzzles(): Puzzle[] {
  return bundledPacks().flatMap(puzzlesOf);
}

export function sampleText(path: string): string {
  return new TextDecoder().decode(readPackFolder(SAMPLE).get(path));
}

/** The sample's files with some replaced, edited, added or (with `null`) removed. */
export function sampleWith(
  changes: Record<string, string | Uint8Array | null | ((text: string) => string)> = {},
): PackFiles {
  const files = new Map(readPackFolder(SAMPLE));
  for (const [path, change] of Object.entries(changes)) {
    const content = typeof change === "function" ? change(sampleText(path)) : change;
    if (content === null) files.delete(path);
    else files.set(path, typeof content === "string" ? new TextEncoder().encode(content) : content);
  }
  return files;
}
