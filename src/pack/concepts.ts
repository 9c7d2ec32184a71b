/** A pack's concept pages: `concepts/<name>.md`, with front matter, prose, and examples that are compiled. */
import MarkdownIt from "markdown-it";
import { splitFrontMatter } from "./front-matter";
import type { Concept, PackFiles } from "./pack";
import { collecting, type Problem } from "../common/problem";
import { CONCEPT_KEYS, conceptSchema } from "./schema";
import { parseSettings, validate } from "./settings";
import { decodeSource } from "./text";

export const CONCEPTS_FOLDER = "concepts";

export function isConceptPath(path: string): boolean {
  return /^concepts\/(?!puzzle\.md$)[^/]+\.md$/i.test(path);
}

/** A file there without front matter is the author's own note, and goes into `doubts`. */
export function readConcepts(files: PackFiles, problems: Problem[], doubts: Problem[]): Concept[] {
  return [...files]
    .filter(([file]) => isConceptPath(file))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(
      ([file, bytes]) =>
        collecting(problems, () => readConcept(file, decodeSource(file, bytes), doubts)) ?? [],
    );
}

function readConcept(file: string, text: string, doubts: Problem[]): Concept | undefined {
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
  return {
    name,
    file,
    ...validate(settings, conceptSchema),
    parts: partsOf(split.body, split.bodyLine),
  };
}

/** Each TypeScript block that is not inside a list or a quote is an example. */
function partsOf(body: string, firstLine: number): Concept["parts"] {
  const lines = body.split("\n");
  const parts: Concept["parts"][number][] = [];
  let done = 0;
  const proseUpTo = (end: number): void => {
    const text = lines.slice(done, end).join("\n").trim();
    if (text) parts.push({ kind: "prose", text, line: firstLine + done });
  };
  for (const { type, level, info, content, map } of new MarkdownIt().parse(body, {})) {
    if (type !== "fence" || level > 0 || !map || !/^(ts|typescript)$/i.test(info.trim())) continue;
    proseUpTo(map[0]);
    parts.push({ kind: "example", text: content, line: firstLine + map[0] + 1 });
    done = map[1];
  }
  proseUpTo(lines.length);
  return parts;
}
