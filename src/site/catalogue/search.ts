import MiniSearch from "minisearch";
import { stemmer } from "stemmer";
import type { PackPages } from "../../publish/site-format";
import type { Pack, PuzzleSummary } from "../../pack/pack";
import { notationPattern } from "./search-notation";
import { plainWordsIn, singularOf, spellerOver, termsOf } from "./search-words";

/** With `pack`, a puzzle. Without, a concept's page. */
export interface Hit {
  readonly pack?: string;
  readonly id: string;
}

const BOOSTS = { title: 5, question: 5, keywords: 4, concepts: 3, errors: 2, related: 0.6, text: 1 };
/** What a query that stands wholly for a concept adds, where the best match of words scores 1. */
const CONCEPT_WEIGHTS = { concept: 5, puzzle: 4 };
/** A result is left out when it scores less than this share of the best. */
const CUT = 0.25;

/** A ranked search that forgives word order, word forms and a slip, and knows the notation among concepts' keywords. */
export async function searchOver(
  packs: readonly (readonly [Pack<PuzzleSummary>, PackPages["search"]?])[],
): Promise<(query: string) => Hit[]> {
  const conceptTexts = new Map(
    packs.flatMap(([, texts]) => texts?.concepts ?? []).map((each) => [each.id, each]),
  );
  const titles = new Map(
    packs.flatMap(([pack]) => pack.concepts ?? []).map(({ name, title }) => [name, title]),
  );
  const entries = [
    ...packs.flatMap(([pack, texts]) => {
      const byId = new Map(texts?.puzzles.map((each) => [each.id, each]));
      return pack.chapters.flatMap(({ title: chapter, puzzles }) =>
        puzzles.map(({ id, title, question, concepts }) => ({
          ...byId.get(id),
          ...{
            pack: pack.id,
            id,
            question,
            title: `${title} ${id}`,
            concepts: `${concepts.join(" ")} ${chapter}`,
          },
          related: conceptTexts.get(concepts[0] ?? "")?.keywords,
          tags: concepts,
        })),
      );
    }),
    ...[...conceptTexts.values()].map((each) => ({
      ...each,
      pack: undefined,
      title: `${titles.get(each.id)} ${each.id}`,
      concepts: each.description,
      tags: [each.id],
    })),
  ];
  const index = new MiniSearch({ fields: Object.keys(BOOSTS), tokenize: plainWordsIn, processTerm: termsOf });
  await index.addAllAsync(entries.map((entry, id) => ({ ...entry, id })));
  const { isKnown, spell } = spellerOver(
    entries.flatMap((entry) =>
      Object.entries(entry).flatMap(([field, text]) =>
        field in BOOSTS && typeof text === "string" ? text : [],
      ),
    ),
  );
  const names = [...titles].flatMap(([concept, title]) =>
    [title, concept].map((name) => ({ concept, words: plainWordsIn(name) })),
  );
  /** The concept that is called by these words, or else the only one that is called by other forms of them. */
  const conceptNamed = (words: readonly string[]): string | undefined => {
    for (const formOf of [singularOf, stemmer]) {
      const phrase = words.map(formOf).join(" ");
      const called = names.filter((name) => name.words.map(formOf).join(" ") === phrase);
      if (phrase && new Set(called.map(({ concept }) => concept)).size === 1) return called[0]?.concept;
    }
    return undefined;
  };
  const notations = [...conceptTexts.values()].flatMap(({ id: concept, keywords = "" }) =>
    keywords.split("\n").flatMap((keyword) => {
      const pattern = notationPattern(keyword);
      return pattern ? { concept, pattern, fixedLength: keyword.replace(/\b[A-Z]\b/g, "").length } : [];
    }),
  );

  /** Each entry's score for `words`, as a share of the best. */
  const scoreWords = (words: readonly string[], boost: typeof BOOSTS): Map<number, number> => {
    const last = words.at(-1) ?? "";
    const beginnings = isKnown(last) || /\d/.test(last) ? [] : termsOf(last);
    const found = index.search(words.join(" "), { boost, prefix: (term) => beginnings.includes(term) });
    return new Map(found.map(({ id, score }) => [id as number, score / (found[0]?.score ?? 1)]));
  };
  /** How much of the query stands for each concept: all of it for the concept's name, or the part that is its notation. */
  const scoreConcepts = (query: string, words: readonly string[]): Map<string, number> => {
    const named = conceptNamed(words);
    const shares = new Map<string, number>(named === undefined ? [] : [[named, 1]]);
    for (const { concept, pattern, fixedLength } of notations) {
      const [match] = pattern.exec(query) ?? [];
      if (match === undefined) continue;
      // Within a longer query, the reader's own names are no evidence: one `|` does not make it about unions.
      const share = match === query ? 1 : Math.min(1, fixedLength / query.length);
      if (share > (shares.get(concept) ?? 0)) shares.set(concept, share);
    }
    return shares;
  };

  return (typed) => {
    // An error's code by itself finds all that have it, however they rank.
    const [, code] = /^(?:error )?(?:ts ?)?(\d{4,5}):?$/i.exec(typed) ?? [];
    if (code !== undefined)
      return index
        .search(code, { fields: ["keywords", "errors"], boost: BOOSTS })
        .flatMap(({ id }) => entries[id as number] ?? [])
        .map(({ pack, id }) => ({ pack, id }));
    // In a pasted message, what is in quotes is the reader's own names.
    const isMessage = /(^|\s)'[^']+'.*\w|\w.*\s'[^']+'/.test(typed);
    const query = isMessage ? typed.replace(/(?<!\w)'.*?'(?!\w)/g, " ") : typed;
    const words = plainWordsIn(query).map((word, at, all) => spell(word, at === all.length - 1));
    const byWords = scoreWords(words, isMessage ? { ...BOOSTS, errors: 12 } : BOOSTS);
    const byConcept = scoreConcepts(query, words);
    const ranked = entries
      .map(({ pack, id, tags }, at) => {
        // A puzzle's first concept is the one that it teaches, and each later one counts for less.
        const shares = tags.map((tag, place) => (byConcept.get(tag) ?? 0) / (place + 1));
        const weight = pack === undefined ? CONCEPT_WEIGHTS.concept : CONCEPT_WEIGHTS.puzzle;
        return { pack, id, score: (byWords.get(at) ?? 0) + weight * Math.max(0, ...shares) };
      })
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
    return ranked
      .filter(({ score }) => score >= CUT * (ranked[0]?.score ?? 0))
      .map(({ pack, id }) => ({ pack, id }));
  };
}
