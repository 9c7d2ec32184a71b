/** A pack's concept pages: `concepts/<name>.md`, with front matter, prose, and examples that are compiled. */
import MarkdownIt from "markdown-it";
import { idsFor, type PackageEntry } from "./carried-packages";
import { splitFrontMatter } from "./front-matter";
import type { Concept, PackageIds, PackFiles } from "./pack";
import { collecting, type Problem } from "../common/problem";
import { CONCEPT_KEYS, conceptSchema } from "./schema";
import { parseSettings, validate } from "./settings";
import { decodeSource } from "./text";

export const CONCEPTS_FOLDER = "concepts";

export function isConceptPath(path: string): boolean {
  return /^concepts\/(?!puzzle\.md$)[^/]+\.md$/i.test(path);
}

/**
 * A file there without front matter is the author's own note, and goes into `doubts`.
 * A page is read even if a package that it lists is not carried, so that the package can be fetched.
 */
export function readConcepts(
  files: PackFiles,
  carried: ReadonlyMap<string, PackageEntry>,
  problems: Problem[],
  doubts: Problem[],
): Concept[] {
  return [...files]
    .filter(([file]) => isConceptPath(file))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(
      ([file, bytes]) =>
        collecting(problems, () => readConcept(file, decodeSource(file, bytes), carried, problems, doubts)) ??
        [],
    );
}

function readConcept(
  file: string,
  text: string,
  carried: ReadonlyMap<string, PackageEntry>,
  problems: Problem[],
  doubts: Problem[],
): Concept | undefined {
  const split = splitFrontMatter(text);
  if (!split)
    return void doubts.push({
      file,
      line: 1,
      message: "is ignored. A concept's page starts with its title between two `---` lines.",
    });
  const settings = parseSettings(file, split.yaml, CONCEPT_KEYS, split.linesAbove);
  doubts.push(...settings.doubts);
  const name = file.slice(CONCEPTS_FOLDER.length + 1, -".md".length).toLowerCase();
  const frontMatter = validate(settings, conceptSchema);
  const packageIds = collecting(problems, () => idsFor(frontMatter.packages, carried));
  return { name, file, ...frontMatter, packageIds, parts: partsOf(split.body, split.bodyLine, packageIds) };
}

/** Each TypeScript block that is not inside a list or a quote is an example. */
function partsOf(body: string, firstLine: number, packageIds?: PackageIds): Concept["parts"] {
  const lines = body.split("\n");
  const parts: Concept["parts"][number][] = [];
  let done = 0;
  const proseUpTo = (end: number): void => {
    const text = lines.slice(done, end).join("\n").trim();
    if (text) parts.push({ kind: "prose", text, line: firstLine + done });
  };
  for (const { type, level, info, content, map } of new MarkdownIt().parse(body, {})) {
    if (type !== "fence" || level > 0 || !map || !/^(tsx?|typescript)$/i.test(info.trim())) continue;
    proseUpTo(map[0]);
    const fileName = /tsx/i.test(info) ? "example.tsx" : "example.ts";
    parts.push({
      kind: "example",
      text: content,
      line: firstLine + map[0] + 1,
      setting: { fileName, packageIds },
    });
    done = map[1];
  }
  proseUpTo(lines.length);
  return parts;
}
