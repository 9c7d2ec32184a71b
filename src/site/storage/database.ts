import { createStore, entries, get, promisifyRequest, type UseStore } from "idb-keyval";
import { Store } from "../../common/store";
import { carriedOver } from "./carrying-over";
import { askToPersist } from "./persistence";
import { databaseScope } from "./scope";

/** Set while IndexedDB is refusing something, which meanwhile lives in memory. */
export const databaseFailed = new Store(false);

const RETRY_MS = 3_000;
const failing = new Set<object>();

/** `undefined` removes the row. */
export type Change<T> = readonly [key: string, value: T | undefined];

/** One IndexedDB table of this site, for things too large for `localStorage`. No method rejects. */
export class Table<T> {
  readonly #name: string;
  readonly #version: number;
  #store?: UseStore;
  /** The latest change of each row, until it has been written. */
  readonly #unsaved = new Map<string, Change<T>>();
  #timer?: ReturnType<typeof setTimeout>;

  /** The version of the table's format is part of its name, so a later one never misreads it. */
  constructor(name: string, version: number) {
    this.#name = name;
    this.#version = version;
  }

  readonly #use: UseStore = async (mode, use) => {
    await carriedOver;
    if (!databaseScope) throw new Error("The learner is not known.");
    this.#store ??= createStore(`covary-${this.#name}-v${this.#version} ${databaseScope}`, this.#name);
    return this.#store(mode, use);
  };

  async get(key: string): Promise<T | undefined> {
    const change = this.#unsaved.get(key);
    return change ? change[1] : get<T>(key, this.#use).catch(() => undefined);
  }

  async entries(): Promise<[string, T][]> {
    const saved = await entries<string, T>(this.#use).catch(() => []);
    return [...new Map<string, T | undefined>([...saved, ...this.#unsaved.values()])].flatMap(
      ([key, value]) => (value === undefined ? [] : [[key, value]]),
    );
  }

  /** Says whether the changes are stored. If not, they are tried again until they are. */
  async write(changes: readonly Change<T>[]): Promise<boolean> {
    for (const change of changes) this.#unsaved.set(change[0], change);
    askToPersist();
    try {
      await this.#use("readwrite", (store) => {
        for (const [key, value] of changes) {
          if (value === undefined) store.delete(key);
          else store.put(value, key);
        }
        return promisifyRequest(store.transaction);
      });
    } catch {
      // The connection may be what has failed.
      this.#store = undefined;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.write([...this.#unsaved.values()]), RETRY_MS);
      if (!failing.has(this)) databaseFailed.set(true);
      failing.add(this);
      return false;
    }
    this.giveUp(changes.filter((change) => this.#unsaved.get(change[0]) === change).map(([key]) => key));
    return true;
  }

  /** Stops trying to write these rows, as when another tab has written later ones. */
  giveUp(keys: readonly string[]): void {
    for (const key of keys) this.#unsaved.delete(key);
    if (this.#unsaved.size === 0 && failing.delete(this) && failing.size === 0) databaseFailed.set(false);
  }
}
