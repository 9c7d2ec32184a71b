// With type parameters of its own, `flipped` returns whatever sort of cache
// it is asked for, and the pairs inside need not match. The class already
// knows both types: use those, the other way round.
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
  flipped<A, B>(): TwoWayCache<A, B> {
    return Object.assign(new TwoWayCache<A, B>(), {
      values: this.keys,
      keys: this.values,
    });
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
