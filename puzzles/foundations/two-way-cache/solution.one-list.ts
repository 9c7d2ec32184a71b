interface Pairs<Key, Value> {
  add(key: Key, value: Value): void;
  newestFirst(): [Key, Value][];
}

function emptyList<Key, Value>(): Pairs<Key, Value> {
  const list: [Key, Value][] = [];
  return {
    add: (key, value) => list.unshift([key, value]),
    newestFirst: () => list,
  };
}

export class TwoWayCache<Key, Value> {
  constructor(private readonly pairs = emptyList<Key, Value>()) {}

  remember(key: Key, value: Value): void {
    this.pairs.add(key, value);
  }

  valueFor(key: Key): Value | undefined {
    return this.pairs.newestFirst().find((pair) => pair[0] === key)?.[1];
  }

  keyFor(value: Value): Key | undefined {
    return this.pairs.newestFirst().find((pair) => pair[1] === value)?.[0];
  }

  /** The same pairs, seen from the other side. */
  flipped(): TwoWayCache<Value, Key> {
    return new TwoWayCache<Value, Key>({
      add: (value, key) => this.pairs.add(key, value),
      newestFirst: () => this.pairs.newestFirst().map(([k, v]) => [v, k]),
    });
  }
}

const tickets = new TwoWayCache<string, number>();
tickets.remember("green raincoat", 17);
tickets.remember("top hat", 42);

export const call = tickets.keyFor(42)?.toUpperCase();
