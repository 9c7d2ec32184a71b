/** Tells the files of a site that Covary wrote from whatever else is in its folder. */
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as z from "zod";
import { safeName, SERVICE_WORKER } from "../publish/site-format";
import { listedFiles } from "./deployment";
import { isPlainPage } from "./plain-pages";

/** The folders whose files change from one site to the next. */
const FOLDERS = ["assets", "packs", "learn"];

const puzzleSchema = z.object({
  id: z.string(),
  starter: z.string(),
  checks: z.string(),
  html: z.object({}),
});
const searchSchema = z.strictObject({ puzzles: z.array(z.unknown()), concepts: z.array(z.unknown()) });
const conceptsSchema = z.array(
  z.object({ name: z.string(), parts: z.array(z.object({ html: z.string() })) }),
);

/**
 * A file is Covary's if the site's service worker lists it, or if its content says so. The list lacks the plain
 * pages, and any pack that an earlier version dropped without removing its files.
 * Only files that are found inside `folder` are considered, so no list or link can lead out of it.
 */
export function earlierSiteFiles(folder: string): Set<string> {
  const textOf = (path: string): string => readFileSync(join(folder, path), "utf8");
  const present = filesIn(folder);
  const listed = new Set(present.includes(SERVICE_WORKER) ? listedFiles(textOf(SERVICE_WORKER)) : []);
  return new Set(
    present.filter(
      (path) =>
        listed.has(path) ||
        (/^learn\/.+\.html$/.test(path) && isPlainPage(path, textOf(path))) ||
        (/^packs\/.+\.json$/.test(path) && isPackData(path, textOf(path))),
    ),
  );
}

function filesIn(folder: string, prefix = ""): string[] {
  if (prefix === "" && !lstatSync(folder, { throwIfNoEntry: false })) return [];
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.isFile()) return [prefix + entry.name];
    const isEntered = entry.isDirectory() && (prefix !== "" || FOLDERS.includes(entry.name));
    return isEntered ? filesIn(folder, `${prefix}${entry.name}/`) : [];
  });
}

function isPackData(path: string, text: string): boolean {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return false;
  }
  if (/^packs\/[\w-]+\.search\.json$/.test(path)) return searchSchema.safeParse(value).success;
  if (/^packs\/[\w-]+\.concepts\.json$/.test(path)) return conceptsSchema.safeParse(value).success;
  const { data: puzzle } = puzzleSchema.safeParse(value);
  return (
    puzzle !== undefined && path.split("/").length === 3 && basename(path, ".json") === safeName(puzzle.id)
  );
}
