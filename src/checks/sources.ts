/** What `some` offers: the sources from which a property test draws its inputs. */
import type { Lengths, Source, Sources } from ".";
import type { Random } from "./random";
import { integerSample, listSample, mappedSample, objectSample, type Sample } from "./samples";

/** `scale` runs from 0, for the small cases that most runs get, to 1, for the longest list that is allowed. */
type Draw<T> = (random: Random, scale: number) => Sample<T>;

const FEW = 7;
const LONGEST_LIST = 300;
const LONGEST_TEXT = 40;
const LARGEST = 1_000_000;
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCXYZ0179éß -";

class Drawing<T> implements Source<T> {
  readonly draw: Draw<T>;

  constructor(draw: Draw<T>) {
    this.draw = draw;
  }

  map<U>(change: (value: T) => U): Source<U> {
    return new Drawing((random, scale) => mappedSample(this.draw(random, scale), change));
  }
}

export function drawerOf(source: unknown): Draw<unknown> {
  if (source instanceof Drawing) return source.draw;
  throw new TypeError("The inputs of a property test must come from `some`.");
}

function requireRange(min: number, max: number): void {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max)
    throw new RangeError(`\`some\` needs two whole numbers, the smaller first, and got ${min} and ${max}.`);
}

/** Often near zero or at an end, where mistakes gather and where two draws can be equal. */
function integer(min = -LARGEST, max = LARGEST): Source<number> {
  requireRange(min, max);
  const clamp = (value: number): number => Math.min(max, Math.max(min, value));
  const origin = clamp(0);
  return new Drawing((random) => {
    const kind = random(10);
    const near = kind === 0 ? min : kind === 1 ? max : origin + random(13) - 3;
    return integerSample(kind < 6 && near === clamp(near) ? near : min + random(max - min + 1), origin);
  });
}

function of<T>(...values: readonly T[]): Source<T> {
  if (values.length === 0) throw new RangeError("`some.of` needs at least one value.");
  return new Drawing((random) =>
    mappedSample(integerSample(random(values.length), 0), (at) => values[at] as T),
  );
}

/** One in three is a single letter out of three, so that names repeat. */
function text({ min = 0, max = Math.max(min, LONGEST_TEXT) }: Lengths = {}): Source<string> {
  requireRange(min, max);
  const sampleOf = (value: string): Sample<string> => ({
    make: () => value,
    weight: 1,
    simpler: () => simplerTexts(value),
  });
  function* simplerTexts(value: string): Iterable<Sample<string>> {
    for (let cut = value.length - min; cut > 0; cut >>= 1) yield sampleOf(value.slice(0, -cut));
    if (value.length > min) yield sampleOf(value.slice(1));
    for (let at = 0; at < value.length; at++)
      for (const letter of "abc".slice(0, LETTERS.indexOf(value.charAt(at))))
        yield sampleOf(value.slice(0, at) + letter + value.slice(at + 1));
  }
  return new Drawing((random, scale) => {
    const isCommon = scale === 0 && random(3) === 0;
    const length = isCommon ? Math.min(max, Math.max(min, 1)) : lengthOf(random, scale, min, max);
    let value = "";
    while (value.length < length) value += LETTERS.charAt(random(isCommon ? 3 : LETTERS.length));
    return sampleOf(value);
  });
}

/** Only the outermost list grows long: lists of long lists would take too long to make. */
function list<T>(item: Source<T>, { min = 0, max = Math.max(min, LONGEST_LIST) }: Lengths = {}): Source<T[]> {
  requireRange(min, max);
  const draw = drawerOf(item) as Draw<T>;
  return new Drawing((random, scale) => {
    const items: Sample<T>[] = [];
    for (let left = lengthOf(random, scale, min, max); left > 0; left--) items.push(draw(random, 0));
    return listSample(items, min);
  });
}

function lengthOf(random: Random, scale: number, min: number, max: number): number {
  return min + (scale === 0 ? random(Math.min(FEW, max - min + 1)) : Math.round((max - min) * scale));
}

function object<T>(fields: { readonly [K in keyof T]: Source<T[K]> }): Source<T> {
  const keys = Object.keys(fields);
  const draws = Object.values(fields).map(drawerOf);
  return new Drawing(
    (random, scale) =>
      objectSample(
        keys,
        draws.map((draw) => draw(random, scale)),
      ) as Sample<T>,
  );
}

function either<T extends readonly unknown[]>(
  ...choices: { readonly [K in keyof T]: Source<T[K]> }
): Source<T[number]> {
  const choose = drawerOf(of(...choices.map(drawerOf))) as Draw<Draw<T[number]>>;
  return new Drawing((random, scale) => choose(random, 0).make()(random, scale));
}

export const sources: Sources = { integer, text, of, list, object, either, boolean: () => of(false, true) };
