/** Turns another collection's exercises into the files of a pack. */
import { ALLOWABLE_HATCHES, PACK_FORMAT, type PackFiles, type PuzzleCode } from "../pack";
import { collecting, type Problem } from "../../common/problem";
import { readPuzzleText } from "../puzzle-text";
import { writePuzzleText, writeSettings } from "../write";
import type { Challenge, Collection } from "./challenge";
import { typeChallenges } from "./type-challenges";
import { typeHero } from "./typehero";

export const COLLECTIONS: readonly Collection[] = [typeChallenges, typeHero];

/** `files` are those of the collection's own folder. What cannot be read is added to `problems`. */
export function readChallenges(collection: Collection, files: PackFiles, problems: Problem[]): Challenge[] {
  const marker = `/${collection.marker}`;
  const folders = [...files.keys()]
    .filter((path) => path.endsWith(marker))
    .map((path) => path.slice(0, -marker.length))
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  return (collection.order?.(files, folders) ?? folders).flatMap(
    (folder) => collecting(problems, () => collection.read(files, folder)) ?? [],
  );
}

/** `helpers` is the source of the collection's own helper types, whose `Equal` is stricter than Covary's. */
export function puzzleCodeOf(challenge: Challenge, collection: Collection, helpers: string): PuzzleCode {
  const checks = withLocalHelpers(challenge.tests, collection);
  const starter = withLocalHelpers(challenge.starter, collection);
  return {
    starter,
    checks,
    library: checks === challenge.tests && starter === challenge.starter ? undefined : helpers,
    allow: ALLOWABLE_HATCHES,
    compilerOptions: { lib: ["esnext"], ...challenge.compilerOptions },
  };
}

/**
 * The same puzzle with its tests as a script, so that an answer sees the names that they declare. The import
 * that made them a module becomes aliases into a global namespace.
 */
export function withSharedScope(code: PuzzleCode): PuzzleCode {
  if (code.library === undefined || code.starter.includes("./library")) return code;
  const alias = (specifier: string): string => {
    const [name, local = name] = specifier.replace(/^type\s+/, "").split(/\s+as\s+/);
    return `import ${local} = TestHelpers.${name};`;
  };
  const checks = code.checks.replace(
    /^import\s+(?:type\s+)?\{([^}]*)\}\s*from\s*["']\.\/library["'];?/gm,
    (_import, list: string) =>
      list
        .split(",")
        .map((each) => each.trim())
        .filter(Boolean)
        .map(alias)
        .join("\n"),
  );
  return checks.includes("./library")
    ? code
    : { ...code, checks, library: `declare namespace TestHelpers {\n${code.library}\n}\n` };
}

export function withLocalHelpers(code: string, { helpers }: Collection): string {
  return code.replace(new RegExp(`(\\bfrom\\s*)(["'])${helpers}\\2`, "g"), "$1$2./library$2");
}

export function puzzleFiles(
  challenge: Challenge,
  code: PuzzleCode,
  errors: readonly number[],
  solutions: readonly string[],
): [string, string][] {
  const { id, title, difficulty, concepts, credit } = challenge;
  const frontMatter = {
    title,
    difficulty,
    concepts,
    errors,
    allow: code.allow,
    compilerOptions: code.compilerOptions,
    source: credit,
  };
  const files: [string, string | undefined][] = [
    ["puzzle.md", withEndOfStory(markdownOf(frontMatter, challenge.story.trim()))],
    ["puzzle.ts", code.starter],
    ["checks.ts", code.checks],
    ["library.ts", code.library],
    ...solutions.map((text, index): [string, string] => [
      index === 0 ? "solution.ts" : `solution.${index + 1}.ts`,
      text,
    ]),
  ];
  return files.flatMap(([name, text]) => (text === undefined ? [] : [[`${id}/${name}`, text]]));
}

/** A story's own "Hint" or "Explanation" heading must not hide the rest of it, so such headings become bold text. */
function markdownOf(frontMatter: Readonly<Record<string, unknown>>, story: string): string {
  const whole = writePuzzleText(frontMatter, { story });
  if (collecting([], () => readPuzzleText("", whole))?.prose.story === story) return whole;
  return writePuzzleText(frontMatter, {
    story: story.replace(
      /^#+ +[^\w\n]*((?:the )?(?:hints?|explanation|solutions?|answer|coming from java)\b[^*\n]*).*$/gim,
      "**$1**",
    ),
  });
}

/** A collection's text is all story. An empty explanation says so, or `verify` would ask about its headings. */
function withEndOfStory(markdown: string): string {
  const hasHeadings = collecting([], () => readPuzzleText("", markdown))?.outline.headings.length;
  return hasHeadings ? `${markdown}\n## Explanation\n` : markdown;
}

export function manifestOf(collection: Collection, challenges: readonly Challenge[]): string {
  const titles = new Set([...collection.chapters, ...challenges.map(({ chapter }) => chapter)]);
  const chapters = [...titles]
    .map((title) => ({
      title,
      puzzles: challenges.filter(({ chapter }) => chapter === title).map(({ id }) => id),
    }))
    .filter(({ puzzles }) => puzzles.length > 0);
  const { id, title, description, license } = collection;
  return writeSettings({
    format: PACK_FORMAT,
    id,
    title,
    description,
    authors: [`The ${id} contributors`],
    license,
    chapters,
  });
}
