/** Which of the packs at hand a class is graded against, when the instructor has not said. */
import { codeOf, type Puzzle } from "../pack/pack";
import { groupBy } from "../common/group-by";
import type { HandIn } from "./hand-in";
import { workOn } from "./marking";

/** Why nobody is graded against a pack that says `withheld`, to follow its name. */
export const HANDOUT_REFUSAL =
  "is a hand-out without its further checks (more-checks.ts), so it would pass answers that the whole pack refuses. Grade against the whole pack.";

export interface PackCopy {
  /** The id that work files carry. */
  readonly id: string;
  readonly label: string;
  /** It says that further checks were withheld from it. */
  readonly isHandout: boolean;
  load(): Promise<Puzzle[]>;
}

export type PackChoice<Copy> =
  | { readonly is: "known"; readonly pack: Copy }
  /** No file holds any work. */
  | { readonly is: "unnamed" }
  | { readonly is: "missing"; readonly id: string }
  /** Each copy comes with what tells it from the first. */
  | {
      readonly is: "open";
      readonly copies: readonly { readonly pack: Copy; readonly difference?: string }[];
    };

const SHOWN_PUZZLES = 4;

export async function choosePack<Copy extends PackCopy>(
  packs: readonly Copy[],
  files: readonly HandIn[],
): Promise<PackChoice<Copy>> {
  const ids = mostNamed(packs, files);
  const named = packs.filter(({ id }) => ids.includes(id));
  const [first, ...others] = named.toSorted((a, b) => Number(a.isHandout) - Number(b.isHandout));
  if (!first) return ids[0] === undefined ? { is: "unnamed" } : { is: "missing", id: ids[0] };
  if (first.isHandout) return { is: "known", pack: first };
  const rivals = await Promise.all(
    others.map(async (pack) => ({ pack, difference: await differenceOf(pack, first) })),
  );
  return rivals.some(({ difference }) => difference !== undefined)
    ? { is: "open", copies: [{ pack: first }, ...rivals] }
    : { is: "known", pack: first };
}

/** The ids of the packs that most files have work on. A backup has work on many, and counts only for those at hand. */
function mostNamed(packs: readonly PackCopy[], files: readonly HandIn[]): string[] {
  const byPack = groupBy(files, (file) => {
    if (file.kind === "problem") return [];
    const atHand = packs.filter(({ id }) => workOn(id, file)).map(({ id }) => id);
    return atHand.length > 0 ? atHand : file.works.map(({ pack }) => pack);
  });
  const most = Math.max(...[...byPack.values()].map(({ length }) => length));
  return [...byPack].filter(([, { length }]) => length === most).map(([id]) => id);
}

/** Only what a mark depends on counts, so a copy without solutions is no other. A hand-out's lack is known. */
async function differenceOf(copy: PackCopy, first: PackCopy): Promise<string | undefined> {
  if (copy.id !== first.id) return "It is another pack.";
  const gradedBy = async (pack: PackCopy): Promise<Map<string, string>> =>
    new Map(
      (await pack.load()).map((puzzle) => {
        const moreChecks = copy.isHandout ? undefined : puzzle.moreChecks;
        return [puzzle.id, JSON.stringify([puzzle.points ?? 1, { ...codeOf(puzzle), moreChecks }])];
      }),
    );
  const [one, other] = await Promise.all([gradedBy(copy), gradedBy(first)]).catch(() => []);
  if (!one || !other) return "One of the two cannot be read.";
  const ids = [...new Set([...one.keys(), ...other.keys()])].filter((id) => one.get(id) !== other.get(id));
  const more = ids.length > SHOWN_PUZZLES ? ` and ${ids.length - SHOWN_PUZZLES} more` : "";
  return ids.length > 0 ? `It differs in ${ids.slice(0, SHOWN_PUZZLES).join(", ")}${more}.` : undefined;
}
