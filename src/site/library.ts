/** The packs that the site offers, and their puzzles. */
import { CATALOGUE_FILE, puzzleFile, type Catalogue, type PublishedPuzzle } from "../judge/published";
import type { PuzzleRef } from "../progress/progress";
import { Resource } from "./resource";

const DOWNLOAD_MS = 30_000;
const KEPT_PUZZLES = 12;

async function download<T>(path: string): Promise<T> {
  const response = await fetch(path, { signal: AbortSignal.timeout(DOWNLOAD_MS) });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return (await response.json()) as T;
}

export const catalogue = new Resource(() => download<Catalogue>(CATALOGUE_FILE));

const puzzles = new Map<string, Resource<PublishedPuzzle>>();

export function puzzleResource({ pack, puzzle }: PuzzleRef): Resource<PublishedPuzzle> {
  const path = puzzleFile(pack, puzzle);
  const resource = puzzles.get(path) ?? new Resource(() => download<PublishedPuzzle>(path));
  puzzles.delete(path);
  puzzles.set(path, resource);
  for (const old of [...puzzles.keys()].slice(0, -KEPT_PUZZLES)) puzzles.delete(old);
  return resource;
}
