import { createStore, delMany, entries, get, setMany } from "idb-keyval";
import { Store } from "../progress/store";

/** Set when IndexedDB has refused something, which then lives in memory until the tab closes. */
export const databaseFailed = new Store(false);

/** One IndexedDB table for things too large for `localStorage`. No method rejects. */
export class Table<T> {
  readonly #store: ReturnType<typeof createStore>;
  /** What could not be written; `undefined` stands for a removal. */
  readonly #unsaved = new Map<string, T | undefined>();

  /** The version of the table's format is part of its name, so a later one never misreads it. */
  constructor(name: string, version: number) {
    let opened: ReturnType<typeof createStore> | undefined;
    this.#store = async (mode, use) =>
      (opened ??= createStore(`covary-${name}-v${version}`, name))(mode, use);
  }

  async get(key: string): Promise<T | undefined> {
    return this.#unsaved.has(key) ? this.#unsaved.get(key) : get<T>(key, this.#store).catch(() => undefined);
  }

  async entries(): Promise<[string, T][]> {
    const saved = await entries<string, T>(this.#store).catch(() => []);
    return [...new Map([...saved, ...this.#unsaved])].flatMap(([key, value]) =>
      value === undefined ? [] : [[key, value]],
    );
  }

  async write(changes: readonly (readonly [string, T | undefined])[]): Promise<void> {
    const kept = changes
      .filter(([, value]) => value !== undefined)
      .map(([key, value]): [string, unknown] => [key, value]);
    const removed = changes.filter(([, value]) => value === undefined).map(([key]) => key);
    try {
      await setMany(kept, this.#store);
      if (removed.length > 0) await delMany(removed, this.#store);
      for (const [key] of changes) this.#unsaved.delete(key);
    } catch {
      for (const [key, value] of changes) this.#unsaved.set(key, value);
      databaseFailed.set(true);
    }
  }
}
