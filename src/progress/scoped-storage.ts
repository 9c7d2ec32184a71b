/** The part of `localStorage` that progress needs. */
export interface KeyedStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
  keys(): string[];
}

const REMOVED = "";

/**
 * One site's share of a storage that several sites on an origin may use. The first release kept no sites apart,
 * and nothing says whose its keys are. So a site that `inherits` sees each of them until it writes its own, and
 * never changes them.
 */
export class ScopedStorage implements KeyedStorage {
  readonly #storage: Storage;
  readonly #prefix: string;
  readonly #inherits: boolean;

  constructor(storage: Storage, scope: string, inherits: boolean) {
    this.#storage = storage;
    this.#prefix = prefixOf(scope);
    this.#inherits = inherits;
  }

  getItem(key: string): string | null {
    const own = this.#storage.getItem(this.#prefix + key);
    return own === null ? this.#inherited(key) : own === REMOVED ? null : own;
  }

  setItem(key: string, value: string): void {
    this.#storage.setItem(this.#prefix + key, value);
  }

  removeItem(key: string): void {
    if (this.#inherited(key) === null) this.#storage.removeItem(this.#prefix + key);
    else this.setItem(key, REMOVED);
  }

  keys(): string[] {
    const stored = Array.from({ length: this.#storage.length }, (_, index) => this.#storage.key(index) ?? "");
    const keys = new Set(stored.map((key) => withoutPrefix(key, this.#prefix)));
    return [...keys].filter((key) => key.startsWith("covary/") && this.getItem(key) !== null);
  }

  #inherited(key: string): string | null {
    return this.#inherits ? this.#storage.getItem(key) : null;
  }
}

/** The key that a `storage` event names, as the site with this scope knows it. */
export function keyInScope(key: string, scope: string): string {
  return withoutPrefix(key, prefixOf(scope));
}

/** Every scope that has something in `storage`. */
export function scopesIn(storage: Storage): string[] {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
  return [...new Set(keys.flatMap((key) => /^covary@(\S+) /.exec(key)?.[1] ?? []))].map(decodeURIComponent);
}

function prefixOf(scope: string): string {
  return `covary@${encodeURIComponent(scope)} `;
}

function withoutPrefix(key: string, prefix: string): string {
  return key.startsWith(prefix) ? key.slice(prefix.length) : key;
}
