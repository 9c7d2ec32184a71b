// With one type for both sides, the tickets have had to become strings. Now
// nothing can tell you when a coat and a ticket have changed places.
export class TwoWayCache<T> {
  constructor(
    private readonly values = new Map<T, T>(),
    private readonly keys = new Map<T, T>(),
  ) {}

  remember(key: T, value: T): void {
    this.values.set(key, value);
    this.keys.set(value, key);
  }

  valueFor(key: T): T | undefined {
    return this.values.get(key);
  }

  keyFor(value: T): T | undefined {
    return this.keys.get(value);
  }

  /** The same pairs, seen from the other side. */
  flipped(): TwoWayCache<T> {
    return new TwoWayCache(this.keys, this.values);
  }
}

const tickets = new TwoWayCache<string>();
tickets.remember("green raincoat", "17");
tickets.remember("top hat", "42");

export const call = tickets.keyFor("42")?.toUpperCase();
