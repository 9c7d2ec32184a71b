/** Where packages are listed. It reads only that key, so a fault in another one does not hide them. */
import { collecting } from "../common/problem";
import { isConceptPath } from "./concepts";
import { splitFrontMatter } from "./front-matter";
import { MANIFEST } from "./paths";
import { CONCEPT_KEYS, FRONT_MATTER_KEYS, MANIFEST_KEYS, packageNames } from "./schema";
import { parseSettings } from "./settings";

export interface Listing {
  readonly name: string;
  readonly file: string;
  readonly line: number;
}

/** `texts` are keyed by their paths from the top of the pack. */
export function listingsIn(texts: Iterable<readonly [string, string]>): Listing[] {
  return [...texts].flatMap(([file, text]) => {
    if (!listsPackages(file) || !/packages/i.test(text)) return [];
    const [part, keys] =
      file === MANIFEST
        ? [{ yaml: text, linesAbove: 0 }, MANIFEST_KEYS]
        : [splitFrontMatter(text), isConceptPath(file) ? CONCEPT_KEYS : FRONT_MATTER_KEYS];
    const settings = part && collecting([], () => parseSettings(file, part.yaml, keys, part.linesAbove));
    if (!settings) return [];
    const names = packageNames.safeParse(settings.values.packages).data ?? [];
    return names.map((name, at) => ({ name, file, line: settings.lineOf(["packages", at]) }));
  });
}

export function listsPackages(path: string): boolean {
  return path === MANIFEST || isConceptPath(path) || /^[^/]+\/puzzle\.md$/i.test(path);
}
