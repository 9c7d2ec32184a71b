import * as z from "zod";
import "../../pack/zod-settings";
import { DIFFICULTIES, type PackFiles } from "../pack";
import { collecting } from "../../common/problem";
import { parseSettings, validate } from "../settings";
import { textAt, type Collection } from "./challenge";

const metadataSchema = z.object({
  label: z.string(),
  difficulty: z.string(),
  author: z.string().optional(),
  prerequisites: z.array(z.string()).default([]),
});
const tsconfigSchema = z.object({ compilerOptions: z.record(z.string(), z.unknown()).default({}) });

/** JSON is YAML, and the YAML reader says on which line a fault is. */
function readJson<T>(files: PackFiles, path: string, schema: z.ZodType<T>): T {
  return validate(parseSettings(path, textAt(files, path), {}), schema);
}

export const typeHero: Collection = {
  id: "typehero",
  title: "TypeHero challenges",
  description: "Lessons and Advent of TypeScript exercises, converted from TypeHero.",
  folder: "challenges",
  marker: "user.ts",
  helpers: "type-testing",
  isOneFile: true,
  chapters: ["Beginner", "Easy", "Medium", "Hard", "Extreme"],
  license: "AGPL-3.0",

  read(files, folder) {
    const { label, difficulty, author } = readJson(files, `${folder}/metadata.json`, metadataSchema);
    const tsconfig = `${folder}/tsconfig.json`;
    const year = /^aot\/(\d+)\//.exec(folder)?.[1];
    const solutions = [...files.keys()].filter(
      (path) => path.startsWith(`${folder}/solutions/`) && path.endsWith(".ts"),
    );
    return {
      id: folder.replaceAll("/", "-"),
      chapter: year
        ? `Advent of TypeScript ${year}`
        : difficulty.replace(/^./, (letter) => letter.toUpperCase()),
      title: label,
      // Covary has nothing below `easy`, and an `event` has no stated difficulty at all.
      difficulty:
        DIFFICULTIES.find((level) => level === difficulty) ?? (difficulty === "beginner" ? "easy" : "medium"),
      concepts: [],
      credit: `From TypeHero${author ? `, by ${author}` : ""}; rated “${difficulty}” there`,
      story: textAt(files, `${folder}/prompt.md`),
      starter: textAt(files, `${folder}/user.ts`),
      tests: textAt(files, `${folder}/tests.ts`),
      solutions: solutions.sort().map((path) => ({ name: path, code: textAt(files, path) })),
      compilerOptions: files.has(tsconfig) ? readJson(files, tsconfig, tsconfigSchema).compilerOptions : {},
    };
  },

  /** Each lesson after those that it builds on. */
  order(files, folders) {
    const seen = new Set<string>();
    const visit = (folder: string): string[] => {
      if (seen.has(folder) || !folders.includes(folder)) return [];
      seen.add(folder);
      const needed =
        collecting([], () => readJson(files, `${folder}/metadata.json`, metadataSchema).prerequisites) ?? [];
      return [...needed.flatMap(visit), folder];
    };
    return folders.flatMap(visit);
  },
};
