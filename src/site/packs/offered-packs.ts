/** The packs that the site offers, its own and the learner's, and their puzzles. */
import {
  DEPLOYMENT_PARAMETER,
  OUTLINE_FILE,
  puzzleFile,
  type PublishedPuzzle,
} from "../../publish/site-format";
import { freeId } from "../../pack/ids";
import type { Pack, PuzzleOutline, PuzzleSummary } from "../../pack/pack";
import { RecentCache } from "../../common/recent-cache";
import { deployment } from "../offline/updates";
import { otherTabs } from "../storage/other-tabs";
import { storedPacks, packContents, type StoredPack } from "../storage/stored-packs";
import { Resource } from "../../common/resource";

export interface OfferedPack<P = PuzzleSummary> extends Pack<P> {
  /** The id in its `pack.yaml`, which work files carry. `id` differs when two packs share one. */
  readonly manifestId: string;
  /** Missing for a pack that comes with the site. */
  readonly stored?: StoredPack;
}

export type OutlinedPack = OfferedPack<PuzzleOutline>;

const DOWNLOAD_MS = 30_000;
const KEPT_PUZZLES = 12;

export async function download<T>(path: string): Promise<T> {
  const response = await fetch(`${path}?${DEPLOYMENT_PARAMETER}=${deployment}`, {
    signal: AbortSignal.timeout(DOWNLOAD_MS),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${path}.`);
  return (await response.json()) as T;
}

const puzzles = new RecentCache<string, Resource<PublishedPuzzle>>(KEPT_PUZZLES);

/** The packs last offered. One that has not changed stays the same object, so that pages which show it are left alone. */
const offered = new Map<string, OutlinedPack>();
const changed = new Set<string>();
let sitePacks: readonly Pack<PuzzleOutline>[] | undefined;

/** Every pack, with as much as a puzzle's page needs. `catalogue.ts` adds the rest. */
export const outline = new Resource(async (): Promise<readonly OutlinedPack[]> => {
  const outdated = [...changed];
  changed.clear();
  const [site, entries] = await Promise.all([
    sitePacks ?? download<readonly Pack<PuzzleOutline>[]>(OUTLINE_FILE),
    storedPacks.entries(),
  ]);
  sitePacks = site;
  outdated.forEach(forget);
  const own = entries.map(([, stored]) => stored).sort((a, b) => b.added - a.added);
  const ownIds = own.map(({ summary }) => summary.id);
  const allIds = [...ownIds, ...site.map(({ id }) => id)];
  const packs = [
    ...own.map((stored) => ({ ...stored.summary, manifestId: stored.manifestId, stored })),
    // Should the site gain a pack with the id of a stored one, the stored one keeps the id and its progress.
    ...site.map((pack) => ({
      ...pack,
      id: ownIds.includes(pack.id) ? freeId(pack.id, allIds) : pack.id,
      manifestId: pack.id,
    })),
  ].map((pack) => offered.get(pack.id) ?? pack);
  offered.clear();
  for (const pack of packs) offered.set(pack.id, pack);
  return packs;
});

const tellOtherTabs = otherTabs<string>("packs", (id) => void reload(id));

/** Call this once a pack has been stored, updated or removed. Every open tab follows. */
export function packChanged(id: string): Promise<void> {
  tellOtherTabs(id);
  return reload(id);
}

function reload(id: string): Promise<void> {
  changed.add(id);
  return outline.refresh();
}

function forget(id: string): void {
  offered.delete(id);
  for (const key of puzzles.keys()) if (key.startsWith(`${id}/`)) puzzles.take(key);
}

export async function loadPuzzle(pack: OutlinedPack, id: string): Promise<PublishedPuzzle> {
  if (!pack.stored) return download<PublishedPuzzle>(puzzleFile(pack.manifestId, id));
  const content = await packContents.get(`${pack.id}/${id}`);
  if (content && "puzzle" in content) return content.puzzle;
  throw new Error(
    "The stored copy of this pack is incomplete. Open the pack again; your progress will stay.",
  );
}

export function puzzleResource(pack: OutlinedPack, id: string): Resource<PublishedPuzzle> {
  return puzzles.get(`${pack.id}/${id}`, () => new Resource(() => loadPuzzle(pack, id)));
}
