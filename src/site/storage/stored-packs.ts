/** Packs that the learner has opened, kept across visits. */
import type { PackPages, PublishedPuzzle } from "../../publish/site-format";
import type { Pack, PuzzleSummary } from "../../pack/pack";
import { Table } from "./database";

export interface StoredPack {
  /** Its `id` is the one in addresses and progress, which differs from the manifest's for a second copy. */
  readonly summary: Pack<PuzzleSummary>;
  readonly manifestId: string;
  /** The address that it was fetched from, if any. */
  readonly link?: string;
  readonly added: number;
}

export const storedPacks = new Table<StoredPack>("packs", 1);

/** The pack as it was given, under its id, and each puzzle ready to show, under `id/puzzle`. */
export type PackContent =
  { readonly zip: Uint8Array } | { readonly puzzle: PublishedPuzzle } | { readonly pages: PackPages };
export const packContents = new Table<PackContent>("pack-contents", 1);

/** No puzzle's id starts with a dot. */
export const pagesKey = (pack: string): string => `${pack}/.pages`;
