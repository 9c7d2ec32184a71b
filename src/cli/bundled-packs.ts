import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const BUNDLED = fileURLToPath(new URL(/* @vite-ignore */ "../../puzzles", import.meta.url));

/** The one for beginners, which the site lists ahead of the other bundled packs. */
const FIRST_PACK = "foundations";

/** The packs that were named, or else the ones that come with Covary. */
export function packPaths(named: readonly string[]): readonly string[] {
  if (named.length > 0) return named;
  const folders = readdirSync(BUNDLED, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const names = folders.map(({ name }) => name).sort();
  return [FIRST_PACK, ...names.filter((name) => name !== FIRST_PACK)].map((name) => join(BUNDLED, name));
}
