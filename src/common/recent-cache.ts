/** Keeps the values that were used last, and forgets the others. */
export class RecentCache<Key, Value> {
  readonly #size: number;
  readonly #onEvict?: (value: Value) => void;
  readonly #values = new Map<Key, Value>();

  constructor(size: number, onEvict?: (value: Value) => void) {
    this.#size = size;
    this.#onEvict = onEvict;
  }

  get(key: Key, make: () => Value): Value {
    return this.set(key, this.take(key) ?? make());
  }

  set(key: Key, value: Value): Value {
    this.#values.delete(key);
    this.#values.set(key, value);
    for (const [oldest, old] of this.#values) {
      if (this.#values.size <= this.#size) break;
      this.#values.delete(oldest);
      this.#onEvict?.(old);
    }
    return value;
  }

  /** Removes a value, and gives it to the caller. */
  take(key: Key): Value | undefined {
    const value = this.#values.get(key);
    this.#values.delete(key);
    return value;
  }

  keys(): Key[] {
    return [...this.#values.keys()];
  }
}
