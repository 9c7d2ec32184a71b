/** A pack as the site receives it: Markdown rendered, and each starter already judged. */
import {
  codeOf,
  type ExampleSetting,
  type Pack,
  type PackageIds,
  type Prose,
  type Puzzle,
  type PuzzleOutline,
  type PuzzleSummary,
} from "../pack/pack";
import type { Verdict } from "../judge/verdict";

export const CATALOGUE_FILE = "packs/catalogue.json";
/** The catalogue cut down to what a puzzle's page needs, since that page cannot be shown until it has come. */
export const OUTLINE_FILE = "packs/outline.json";

export const SITE_PACKAGE_SUFFIX = ".package.json";

export const SERVICE_WORKER = "service-worker.js";
/** The name of the `<meta>` that tells a page its deployment, and of the query by which it asks for that one's packs. */
export const DEPLOYMENT_META = "covary-deployment";
export const DEPLOYMENT_PARAMETER = "deployment";

/** One version of a site, and every file in it. The page itself is `""`. */
export interface Deployment {
  readonly id: string;
  readonly files: readonly string[];
}

export interface PublishedPuzzle extends Puzzle {
  readonly html: Prose;
  /** The verdict on the untouched puzzle. Missing when nobody has judged it yet. */
  readonly untouched?: Verdict;
}

export interface PublishedConcept {
  readonly name: string;
  readonly title: string;
  readonly description?: string;
  readonly language?: string;
  /** A part with `code` is an example. In a pack that was stored long ago, it has no `setting`. */
  readonly parts: readonly {
    readonly html: string;
    readonly code?: string;
    readonly setting?: ExampleSetting;
  }[];
}

/** What a puzzle or a concept can be found by, besides what the catalogue says of it. */
export interface SearchText {
  readonly id: string;
  readonly text: string;
  /** Codes, and the compiler's words. */
  readonly errors: string;
  readonly description?: string;
  readonly keywords?: string;
}

export interface PackPages {
  readonly concepts: readonly PublishedConcept[];
  readonly search: Readonly<Record<"puzzles" | "concepts", readonly SearchText[]>>;
}

export interface Catalogue {
  readonly packs: readonly Pack<PuzzleSummary>[];
  /** All that the site carries, which the playground may import. */
  readonly packageIds?: PackageIds;
}

/**
 * Ids may hold any letter, and hosts disagree on how to spell those in a file name, so they are escaped.
 * Some hosts hide a name that starts with `_`.
 */
export function safeName(id: string): string {
  return id.replace(/[^a-z0-9-]/g, (letter) => `_${letter.charCodeAt(0).toString(16)}_`).replace(/^_/, "0__");
}

export function puzzleFile(pack: string, puzzle: string): string {
  return `packs/${safeName(pack)}/${safeName(puzzle)}.json`;
}

export function sitePackageFile(id: string): string {
  return `packs/${safeName(id)}${SITE_PACKAGE_SUFFIX}`;
}

export function pagesFile(pack: string, part: keyof PackPages): string {
  return `packs/${safeName(pack)}.${part}.json`;
}

/** FNV-1a. This file is in a puzzle's first view, which has no room for a library of hashes. */
function fingerprintOf(puzzle: Puzzle): string {
  const bytes = new TextEncoder().encode(JSON.stringify(codeOf(puzzle)));
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);
}

export function outlineOf(pack: Pack<PuzzleSummary>): Pack<PuzzleOutline> {
  const chapters = pack.chapters.map(({ title, puzzles }) => ({
    title,
    puzzles: puzzles.map(({ id, title, points, fingerprint }) => ({ id, title, points, fingerprint })),
  }));
  return { ...pack, chapters, concepts: undefined };
}

export function summaryOf(
  pack: Pack,
  untouched?: (puzzle: Puzzle) => Verdict | undefined,
): Pack<PuzzleSummary> {
  const chapters = pack.chapters.map(({ title, puzzles }) => ({
    title,
    puzzles: puzzles.map((puzzle) => {
      const { id, title, question, difficulty, concepts, points, language } = puzzle;
      const reason = untouched?.(puzzle)?.next?.diagnostic?.explanation.insight;
      const teaches = reason?.concept && concepts.includes(reason.concept) ? reason.kind : undefined;
      return {
        id,
        title,
        question,
        difficulty,
        concepts,
        points,
        language,
        teaches,
        fingerprint: fingerprintOf(puzzle),
      };
    }),
  }));
  const { id, title, description, audience, language, authors, license, withheld, packageIds } = pack;
  const concepts = pack.concepts?.map(({ name, title }) => ({ name, title }));
  return {
    id,
    title,
    description,
    audience,
    language,
    authors,
    license,
    withheld,
    packageIds,
    chapters,
    concepts,
  };
}
