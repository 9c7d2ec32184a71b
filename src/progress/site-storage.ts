import { fits, type Fields, type Schema } from "./schema";
import { Store } from "../common/store";

export type Trouble = "blocked" | "full" | "damaged";

/** The version of what is stored is part of every key, so that a tab of another release never misreads it. */
const KEY_START = "covary-v2@";
export const SET_ASIDE = "set-aside/";
/** Present until the learner dismisses the notice: damage is found only once, perhaps in a tab that nobody sees. */
export const UNREAD_DAMAGE = "unread-damage";
const RETRY_MS = 3_000;

export function keysOf(storage: Storage): string[] {
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? "");
}

/**
 * One site's share of a `localStorage` that several sites on an origin may use. A write that fails is said, and
 * tried again. With no storage behind it, it keeps everything in memory.
 */
export class SiteStorage {
  /** Counts changes, here and in other tabs. */
  readonly changes = new Store(0);
  readonly trouble = new Store<Trouble | undefined>(undefined);
  /** Each is told of a key that another tab has changed, of `null` if that may be any, and of nothing for a new scope. */
  readonly watchers: ((key?: string | null) => void)[] = [];
  /** Told whenever code that was written here and now is saved. */
  onSave?: () => void;
  #storage?: Storage;
  #prefix = "";
  #isBlocked = false;
  #timer?: ReturnType<typeof setTimeout>;
  readonly #memory = new Map<string, string>();
  /** For each value that cannot be read and is still in its place, the function that moves it aside. */
  readonly #damaged = new Map<string, () => void>();
  readonly #failed = new Set<() => void>();

  /** Shows this scope from now on. `find` may throw: browsers that block storage refuse even a look at it. */
  open(find: () => Storage, scope: string): this {
    this.#prefix = `${KEY_START}${encodeURIComponent(scope)} `;
    this.#failed.clear();
    this.#memory.clear();
    this.#damaged.clear();
    try {
      this.#storage = find();
      this.#storage.getItem("");
    } catch {
      this.#storage = undefined;
      this.#isBlocked = true;
    }
    this.#tell();
    return this;
  }

  get isInMemory(): boolean {
    return !this.#storage;
  }

  get isSaved(): boolean {
    return this.#failed.size === 0;
  }

  get(key: string): string | null {
    return this.#storage ? this.#storage.getItem(this.#prefix + key) : (this.#memory.get(key) ?? null);
  }

  /** It throws when storage is full, so call it inside `save`. `null` removes the key. */
  set(key: string, value: string | null): void {
    if (value === null) this.#damaged.delete(key);
    else this.#damaged.get(key)?.();
    if (this.#storage && value === null) this.#storage.removeItem(this.#prefix + key);
    else if (value === null) this.#memory.delete(key);
    else if (this.#storage) this.#storage.setItem(this.#prefix + key, value);
    else this.#memory.set(key, value);
  }

  keys(start: string): string[] {
    const prefix = this.#storage ? this.#prefix : "";
    return (this.#storage ? keysOf(this.#storage) : [...this.#memory.keys()])
      .filter((key) => key.startsWith(prefix + start))
      .map((key) => key.slice(prefix.length));
  }

  /** What cannot be read is moved aside, where backups find it. */
  read<S extends Schema>(key: string, schema: S): Fields<S> {
    const text = this.get(key);
    if (text === null) return {};
    try {
      const value: unknown = JSON.parse(text);
      if (fits(schema, value)) return value;
    } catch {
      // It is not JSON.
    }
    const name = `${Date.now()}/${key}`;
    if (!this.#damaged.has(key)) {
      this.#damaged.set(key, () => {
        this.set(UNREAD_DAMAGE, "1");
        this.set(SET_ASIDE + name, text);
        this.set(key, null);
      });
    }
    try {
      this.#damaged.get(key)?.();
    } catch {
      // It is tried again when the key is next read or written.
    }
    // Values are read while the page renders, which is no time to change what it shows.
    queueMicrotask(() => this.#showTrouble());
    return {};
  }

  /** Runs `write`, and again later for as long as it throws. Earlier writes that failed are tried first. */
  readonly save = (write?: () => void): void => {
    clearTimeout(this.#timer);
    if (write) this.#failed.add(write);
    for (const each of this.#failed) {
      try {
        each();
        this.#failed.delete(each);
      } catch {
        // It stays among the failed.
      }
    }
    if (!this.isSaved) this.#timer = setTimeout(this.save, RETRY_MS);
    this.#showTrouble();
  };

  /** Runs `write` once every earlier one has succeeded, so that it can delete what those have copied. */
  afterSaving(write: () => void): void {
    const waiting = (): void => {
      if (this.#failed.values().next().value !== waiting)
        throw new Error("An earlier write is not stored yet.");
      write();
    };
    this.save(waiting);
  }

  noteChange(): void {
    this.changes.set(this.changes.get() + 1);
  }

  /** Call this with the key of a `storage` event, or with `null` if events may have been missed. */
  refresh(key: string | null): void {
    if (key === null || key.startsWith(this.#prefix)) this.#tell(key && key.slice(this.#prefix.length));
  }

  dismissTrouble(): void {
    if (this.trouble.get() === "damaged") this.set(UNREAD_DAMAGE, null);
    this.#isBlocked = false;
    this.trouble.set(undefined);
  }

  #tell(key?: string | null): void {
    for (const watcher of this.watchers) watcher(key);
    this.#showTrouble();
    this.noteChange();
  }

  #showTrouble(): void {
    const damaged = this.get(UNREAD_DAMAGE) ? "damaged" : undefined;
    this.trouble.set(this.#isBlocked ? "blocked" : this.isSaved ? damaged : "full");
  }
}
