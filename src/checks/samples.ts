/**
 * Values that know their own simpler forms, so that a failure can be cut down to the smallest. The generators stand apart
 * from them: a test draws thousands, and the sandbox is slow to make a generator function for each.
 */

export interface Sample<T> {
  /** A new copy each time, since a test may change what it is given. */
  make(): T;
  /** About how many plain values it holds. */
  readonly weight: number;
  /** The boldest simplification first. */
  simpler(): Iterable<Sample<T>>;
}

export function integerSample(value: number, origin: number): Sample<number> {
  return { make: () => value, weight: 1, simpler: () => simplerIntegers(value, origin) };
}

/** Moves towards `origin`: all the way, half of it, a quarter, and so on. */
function* simplerIntegers(value: number, origin: number): Iterable<Sample<number>> {
  for (let step = value - origin; step !== 0; step = Math.trunc(step / 2))
    yield integerSample(value - step, origin);
}

export function mappedSample<T, U>(sample: Sample<T>, change: (value: T) => U): Sample<U> {
  return {
    make: () => change(sample.make()),
    weight: sample.weight,
    simpler: () => simplerMapped(sample, change),
  };
}

function* simplerMapped<T, U>(sample: Sample<T>, change: (value: T) => U): Iterable<Sample<U>> {
  for (const each of sample.simpler()) yield mappedSample(each, change);
}

export function listSample<T>(items: readonly Sample<T>[], least: number): Sample<T[]> {
  const weight = items.reduce((sum, item) => sum + item.weight, 1);
  return { make: () => items.map((item) => item.make()), weight, simpler: () => simplerLists(items, least) };
}

/** Loses its tail, its head, one item or all but one, down to `least` of them; then simplifies those that are left. */
function* simplerLists<T>(items: readonly Sample<T>[], least: number): Iterable<Sample<T[]>> {
  const spare = items.length - least;
  for (let cut = spare; cut > 0; cut >>= 1) yield listSample(items.slice(0, -cut), least);
  for (let cut = spare >> 1; cut > 1; cut >>= 1) yield listSample(items.slice(cut), least);
  for (let at = 0; spare > 0 && at < items.length - 1; at++) yield listSample(items.toSpliced(at, 1), least);
  if (least <= 1 && items.length > 2) for (const item of items) yield listSample([item], least);
  for (const [at, item] of items.entries())
    for (const simpler of item.simpler()) yield listSample(items.with(at, simpler), least);
}

export function objectSample(
  keys: readonly string[],
  values: readonly Sample<unknown>[],
): Sample<Record<string, unknown>> {
  return mappedSample(listSample(values, values.length), (made) => {
    const object: Record<string, unknown> = {};
    for (let at = 0; at < keys.length; at++) object[keys[at] ?? ""] = made[at];
    return object;
  });
}
