/** For tests: the sample pack, and ways to vary it. */
import { readPackFolder } from "../cli/disk";
import type { PackFiles } from "../pack/pack";

export const SAMPLE = "src/pack/fixtures/format-1";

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
