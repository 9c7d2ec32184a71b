import { createStore, entries, get, setMany, type UseStore } from "idb-keyval";
import { Store } from "../progress/store";
import { askToPersist } from "./persistence";
import { databaseScope, inheritsStorage } from "./scope";

/** Set when IndexedDB has refused something, which then lives in memory until the tab closes. */
export const databaseFailed = new Store(false);

/**
 * One IndexedDB table of this site, for things too large for `localStorage`. No method rejects. Like
 * `ScopedStorage`, it shows the first release's rows until it has its own, and never changes them: `null` hides one.
 */
export class Table<T> {
  readonly #own: UseStore;
  readonly #inherited?: UseStore;
  /** What could not be written. */
  readonly #unsaved = new Map<string, T | null>();

  /** The version of the table's format is part of its name, so a later one never misreads it. */
  constructor(name: string, version: number) {
    const database = `covary-${name}-v${version}`;
    this.#own = lazyStore(() => databaseScope && `${database} ${databaseScope}`, name);
    this.#inherited = inheritsStorage ? lazyStore(() => database, name) : undefined;
  }

  async get(key: string): Promise<T | undefined> {
    const own = this.#unsaved.has(key) ? this.#unsaved.get(key) : await rowOf<T | null>(this.#own, key);
    return own === undefined ? rowOf<T>(this.#inherited, key) : (own ?? undefined);
  }

  async entries(): Promise<[string, T][]> {
    const saved = await Promise.all(
      [this.#inherited, this.#own].map(async (store) =>
        store ? entries<string, T | null>(store).catch(() => []) : [],
      ),
    );
    return [...new Map([...saved.flat(), ...this.#unsaved])].flatMap(([key, value]) =>
      value === null ? [] : [[key, value]],
    );
  }

  /** `undefined` removes a row. */
  async write(changes: readonly (readonly [string, T | undefined])[]): Promise<void> {
    const rows = changes.map(([key, value]): [string, T | null] => [key, value ?? null]);
    askToPersist();
    try {
      await setMany(rows, this.#own);
      for (const [key] of rows) this.#unsaved.delete(key);
    } catch {
      for (const [key, value] of rows) this.#unsaved.set(key, value);
      databaseFailed.set(true);
    }
  }
}

function lazyStore(nameDatabase: () => string | undefined, table: string): UseStore {
  let opened: UseStore | undefined;
  return async (mode, use) => {
    const database = nameDatabase();
    if (!database) throw new Error("The learner is not known.");
    return (opened ??= createStore(database, table))(mode, use);
  };
}

async function rowOf<T>(store: UseStore | undefined, key: string): Promise<T | undefined> {
  return store && get<T>(key, store).catch(() => undefined);
}
