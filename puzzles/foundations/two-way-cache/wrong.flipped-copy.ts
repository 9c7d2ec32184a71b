// The types are right, but `flipped` now makes a copy. A coat that is handed in
// afterwards cannot be found from the other side.
export class TwoWayCache<K, V> {
  constructor(
    private readonly values = new Map<K, V>(),
    private readonly keys = new Map<V, K>(),
  ) {}

  remember(key: K, value: V): void {
    this.values.set(key, value);
    this.keys.set(value, key);
  }

  valueFor(key: K): V | undefined {
    return this.values.get(key);
  }

  keyFor(value: V): K | undefined {
    return this.keys.get(value);
  }

  /** The same pairs, seen from the other side. */
  flipped(): TwoWayCache<V, K> {
    return new TwoWayCache(new Map(this.keys), new Map(this.values));
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
