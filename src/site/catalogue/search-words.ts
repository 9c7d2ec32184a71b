/** The words of a text or a query, and the terms under which the search knows them. */
import editDistance from "damerau-levenshtein";
import { stemmer } from "stemmer";

const FILLERS = new Set(
  "a an and are as be by can do does for from how i in is it my of on or the to what when why with typescript".split(
    " ",
  ),
);

/** Without case, accents, fillers, or the difference between British and American spelling. */
export function plainWordsIn(text: string): string[] {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .map((word) => word.replace(/^ts(?=\d+$)/, "").replace(/iz(?=e|ation|ing)/, "is"))
    .filter((word) => word !== "" && !FILLERS.has(word));
}

/**
 * A word's stem, and the word itself in the singular. Different words can share a stem, as "infer" and "inference"
 * do, so a text with the very word matches twice and comes first.
 */
export function termsOf(word: string): string[] {
  return [stemmer(word), `=${singularOf(word)}`];
}

export function singularOf(word: string): string {
  return word.replace(/(?<=ss)es$|(?<=..[^s])s$/, "");
}

interface Speller {
  readonly isKnown: (word: string) => boolean;
  /** The commonest of the nearest words, or `typed` itself if it needs no mending or nothing is near. */
  readonly spell: (typed: string, mayBeUnfinished: boolean) => string;
}

/** Mends slips of the keys. It compares whole words, because a slip can change what the stemmer cuts off. */
export function spellerOver(texts: readonly string[]): Speller {
  const counts = new Map<string, number>();
  for (const word of texts.flatMap(plainWordsIn)) counts.set(word, (counts.get(word) ?? 0) + 1);
  const commonestFirst = [...counts].sort(([, a], [, b]) => b - a).map(([word]) => word);
  const stems = new Set(commonestFirst.map(stemmer));

  const isKnown = (word: string): boolean => stems.has(stemmer(word));
  const spell = (typed: string, mayBeUnfinished: boolean): string => {
    if (/\d/.test(typed) || isKnown(typed)) return typed;
    if (mayBeUnfinished && commonestFirst.some((word) => word.startsWith(typed))) return typed;
    const mostSlips = typed.length > 5 ? 2 : typed.length > 3 ? 1 : 0;
    for (let slips = 1; slips <= mostSlips; slips++) {
      const meant = commonestFirst.find(
        (word) => Math.abs(word.length - typed.length) <= slips && editDistance(word, typed).steps <= slips,
      );
      if (meant) return meant;
    }
    return typed;
  };
  return { isKnown, spell };
}
