// This lists what the cloakroom holds today, and shuts out everything else.
// The cache never looks inside a key or a value, so leave both types free.
type Known = string | number | { colour: string };

export class TwoWayCache<K extends Known, V extends Known> {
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
    return new TwoWayCache(this.keys, this.values);
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
