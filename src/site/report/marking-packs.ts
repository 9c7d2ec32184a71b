/** The packs that a class can be graded against: those in the catalogue, and the instructor's own drafts. */
import type { PackCopy } from "../../grading/pack-choice";
import { puzzlesOf, type Puzzle } from "../../pack/pack";
import { readPack } from "../../pack/read-pack";
import { encodeFiles } from "../../pack/write";
import type { Texts } from "../storage/pack-drafts";
import { manifestOf } from "../packs/draft-outline";
import { loadPuzzle, type OfferedPack } from "../packs/offered-packs";

export interface MarkingPack extends PackCopy {
  readonly key: string;
  readonly title: string;
  /** Another object once the pack has changed. */
  readonly source: OfferedPack | Texts;
}

const loaded = new WeakMap<MarkingPack["source"], Puzzle[]>();

function loader(source: MarkingPack["source"], load: () => Promise<Puzzle[]>): () => Promise<Puzzle[]> {
  return async () => {
    const puzzles = loaded.get(source) ?? (await load());
    loaded.set(source, puzzles);
    return puzzles;
  };
}

function timeOf(milliseconds: number): string {
  return new Date(milliseconds).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" });
}

export function markingPacks(
  offered: readonly OfferedPack[],
  drafts: ReadonlyMap<string, Texts>,
): MarkingPack[] {
  const own = [...drafts]
    .sort(([a], [b]) => b.localeCompare(a))
    .flatMap(([key, source]): MarkingPack | [] => {
      const manifest = manifestOf(source);
      if (!manifest) return [];
      const { id, title, withheld } = manifest;
      const label = `${title} (your draft, begun ${timeOf(parseInt(key))})`;
      const load = loader(source, () =>
        Promise.resolve(source).then(encodeFiles).then(readPack).then(puzzlesOf),
      );
      return { key: `.${key}`, id, title, label, isHandout: Boolean(withheld?.length), source, load };
    });
  const listed = offered.map((pack) => ({
    key: pack.id,
    id: pack.manifestId,
    title: pack.title,
    label: `${pack.title} (${pack.stored ? `first opened ${timeOf(pack.stored.added)}` : "on this site"})`,
    isHandout: Boolean(pack.withheld?.length),
    source: pack,
    load: loader(pack, () => Promise.all(puzzlesOf(pack).map(({ id }) => loadPuzzle(pack, id)))),
  }));
  return [...own, ...listed];
}
