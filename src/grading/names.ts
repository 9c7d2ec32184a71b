/** Whether two ways of writing a name can be one person's. */
import transliterate from "@sindresorhus/transliterate";
import editDistance from "damerau-levenshtein";
import { RecentCache } from "../common/recent-cache";

/**
 * A distance is 0 for names that differ only in order, case, accents or punctuation, and `Infinity` for names that
 * disagree. Between them, each slip of the keys costs this much, and a name that is only less complete costs less.
 */
export const MISSPELT = 1;
const SHORTENED = 0.1;
const LEFT_OUT = 0.01;

const keptWords = new RecentCache<string, string[]>(20_000);

/** `ü` becomes `u`, or with `spellsOut` it becomes `ue`. */
function wordsOf(name: string, spellsOut = false): string[] {
  return keptWords.get(`${Number(spellsOut)}${name}`, () => {
    const bare = spellsOut ? name.normalize("NFKC") : name.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
    const plain = transliterate(bare.replace(/['’]/g, "")).toLowerCase();
    return plain.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  });
}

/** The name without its spaces, in each way that it is written. Two names that share one are at distance 0. */
export function spellingsOf(name: string): string[] {
  if (wordsOf(name).length === 0) return name ? [name] : [];
  const spellings = [wordsOf(name), wordsOf(name, true)].flatMap((words) => [
    words.toSorted().join(""),
    ...words.map((_word, start) => [...words.slice(start), ...words.slice(0, start)].join("")),
  ]);
  return [...new Set(spellings)];
}

/** Whether someone with the `full` name may have typed no more of it than `part`. */
export function isPartOf(part: string, full: string): boolean {
  const [words, all] = [wordsOf(part), wordsOf(full)];
  return (
    words.length > 0 && words.every((word) => all.some((each) => each === word || isShortFor(word, each)))
  );
}

/** Whether two names that disagree could still be one person's: Bill and William Turner, or a name in two scripts. */
export function mayBeAnotherForm(one: string, other: string): boolean {
  const [words, others] = [wordsOf(one), wordsOf(other)];
  const isLatin = (each: readonly string[]): boolean => /[a-z]/.test(each.join());
  return (
    isLatin(words) !== isLatin(others) || words.some((word) => others.some((each) => isAlike(word, each)))
  );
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
    hasWholeWord ||= isAlike(word, partner);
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

/** An initial, or Sam for Samuel. Eric is not short for Erica. */
function isShortFor(short: string, long: string): boolean {
  return long.startsWith(short) && long.length > short.length + 1 && /^([a-z]|[a-z]{3,})$/.test(short);
}

/** Whether two words say much about who is meant. An initial does not, and nor does Liz beside Li. */
function isAlike(one: string, other: string): boolean {
  const [distance, length] = [wordDistance(one, other), Math.min(one.length, other.length)];
  return distance < MISSPELT ? length > 1 : distance < Infinity && length > 3;
}

function wordDistance(one: string, other: string): number {
  if (one === other) return 0;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (isShortFor(short, long)) return SHORTENED;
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
