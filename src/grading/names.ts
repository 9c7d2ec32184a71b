/** Whether two ways of writing a name can be one person's. */
import transliterate from "@sindresorhus/transliterate";
import editDistance from "damerau-levenshtein";
import { RecentCache } from "../pack/recent-cache";

/**
 * A distance is 0 for names that differ only in order, case, accents or punctuation, and `Infinity` for names that
 * disagree. Between them, each slip of the keys costs this much, and a name that is only less complete costs less.
 */
export const MISSPELT = 1;
const SHORTENED = 0.1;
const LEFT_OUT = 0.01;

const keptWords = new RecentCache<string, string[]>(20_000);

function wordsOf(name: string): string[] {
  return keptWords.get(name, () => {
    // Accents go first, or `ü` would become `ue`.
    const plain = transliterate(name.normalize("NFKD").replace(/[\u0300-\u036f'’]/g, ""));
    return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  });
}

/** The name without its spaces, in each order that it is written in. Two names that share one are at distance 0. */
export function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  if (words.length === 0) return name ? [name] : [];
  const turned = words.map((_word, start) => [...words.slice(start), ...words.slice(0, start)].join(""));
  return [words.toSorted().join(""), ...turned];
}

export function distanceBetween(one: string, other: string): number {
  const spellings = spellingsOf(other);
  if (spellingsOf(one).some((spelling) => spellings.includes(spelling))) return 0;
  const [shorter = [], longer = []] = [wordsOf(one), wordsOf(other)].sort((a, b) => a.length - b.length);
  const unpaired = [...longer];
  let distance = (longer.length - shorter.length) * LEFT_OUT;
  let hasWholeWord = false;
  // Words that both have are paired first, so that an initial does not take one of them.
  for (const word of shorter.toSorted((a, b) => Number(longer.includes(b)) - Number(longer.includes(a)))) {
    const costs = unpaired.map((candidate) => wordDistance(word, candidate));
    const least = Math.min(...costs);
    if (least === Infinity) return Infinity;
    const [partner = ""] = unpaired.splice(costs.indexOf(least), 1);
    hasWholeWord ||= word.length > 1 && partner.length > 1;
    distance += least;
  }
  return hasWholeWord ? distance : Infinity;
}

/** The same for a name whose spaces were taken out, as Canvas makes `leekim` of "Lee, Kim". */
export function distanceFromJoined(joinedName: string, name: string): number {
  const joined = wordsOf(joinedName).join("");
  const slips = Math.min(...spellingsOf(name).map((spelling) => slipsBetween(spelling, joined)));
  if (slips === 0) return 0;
  const words = wordsOf(name)
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length);
  const rest = words.reduce((text, word) => text.replace(word, ""), joined);
  const isPart = rest !== joined && (rest === "" || words.every((word) => joined.includes(word)));
  return isPart ? (rest.length + 1) * LEFT_OUT : slips * MISSPELT;
}

function wordDistance(one: string, other: string): number {
  if (one === other) return 0;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  // An initial, or Sam for Samuel.
  if (long.startsWith(short) && /^([a-z]|[a-z]{3,})$/.test(short)) return SHORTENED;
  // Kim and Tim are two names, where Catherine and Katherine are one.
  if (long.length < 5 && short[0] !== long[0]) return Infinity;
  return slipsBetween(short, long) * MISSPELT;
}

/** How many slips of the keys make one of the other, if so few are likely. One digit or Chinese character is no slip. */
function slipsBetween(one: string, other: string): number {
  if (one === other) return 0;
  const length = Math.max(one.length, other.length);
  const most = length < 3 ? 0 : length < 8 ? 1 : 2;
  if (Math.abs(one.length - other.length) > most || !/^[a-z]+$/.test(one + other)) return Infinity;
  const { steps } = editDistance(one, other);
  return steps <= most ? steps : Infinity;
}
