// Asking after a coat that was never handed in used to give `undefined`,
// and now it crashes. Keep the `| undefined` in the result.
export class TwoWayCache<K, V> {
  constructor(
    private readonly values = new Map<K, V>(),
    private readonly keys = new Map<V, K>(),
  ) {}

  remember(key: K, value: V): void {
    this.values.set(key, value);
    this.keys.set(value, key);
  }

  valueFor(key: K): V {
    const value = this.values.get(key);
    if (value === undefined) throw new Error("Not in the cache");
    return value;
  }

  keyFor(value: V): K | undefined {
    return this.keys.get(value);
  }

  /** The same pairs, seen from the other side. */
  flipped(): TwoWayCache<V, K> {
    return new TwoWayCache(this.keys, this.values);
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
