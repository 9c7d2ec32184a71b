// Nearly. `flipped` swaps the two maps, so its keys are this cache's
// values. Its return type has to swap them as well.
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
  flipped(): TwoWayCache<K, V> {
    return new TwoWayCache(this.keys, this.values);
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
