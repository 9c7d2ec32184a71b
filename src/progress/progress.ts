import {
  decodeRecord,
  EMPTY_RECORD,
  encodeRecord,
  standingOf,
  type PuzzleRecord,
  type Standing,
} from "./record";
import type { KeyedStorage } from "./scoped-storage";
import { Store } from "./store";

export interface PuzzleRef {
  readonly pack: string;
  readonly puzzle: string;
}

export type Trouble = "blocked" | "full" | "damaged";

const PREFIX = "covary/progress/";
const SET_ASIDE = "covary/set-aside/";
/** Present until the learner dismisses the notice: damage is found only once, perhaps in a tab that nobody sees. */
const UNREAD_DAMAGE = "covary/unread-damage";

function keyOf({ pack, puzzle }: PuzzleRef): string {
  return `${PREFIX}${pack}/${puzzle}`;
}

/**
 * A learner's records, one storage key for each puzzle, so that tabs on different puzzles never touch the
 * same key. Every change is written at once, so closing the tab loses nothing. When storage fails, records
 * live on in memory.
 */
export class Progress {
  /** Counts changes, here and in other tabs. */
  readonly changes = new Store(0);
  readonly trouble = new Store<Trouble | undefined>(undefined);
  /** Told whenever a learner's code is saved. */
  onSave?: () => void;
  #storage?: KeyedStorage;
  readonly #records = new Map<string, PuzzleRecord>();
  /** Keys whose record is newer in memory than in storage. */
  readonly #unsaved = new Set<string>();
  /** Keys whose damaged text could not be copied aside, and so must not be written over. */
  readonly #protected = new Set<string>();

  constructor(open: () => KeyedStorage) {
    this.switchTo(open);
  }

  /** Shows the records of another storage from now on. `open` may throw: browsers that block storage refuse even a look at it. */
  switchTo(open: () => KeyedStorage): void {
    this.#unsaved.clear();
    this.#protected.clear();
    try {
      this.#storage = open();
      this.trouble.set(this.#unreadDamage());
    } catch {
      this.#storage = undefined;
      this.trouble.set("blocked");
    }
    this.refresh(null);
  }

  read(ref: PuzzleRef): PuzzleRecord {
    const key = keyOf(ref);
    const record = this.#records.get(key) ?? this.#load(key);
    this.#records.set(key, record);
    return record;
  }

  standing(pack: string, puzzle: string): Standing {
    return standingOf(this.read({ pack, puzzle }));
  }

  /** Changes only the given fields, on top of whatever another tab has saved since. */
  update(ref: PuzzleRef, change: Partial<PuzzleRecord>): void {
    const key = keyOf(ref);
    const record = { ...(this.#unsaved.has(key) ? this.read(ref) : this.#load(key)), ...change };
    this.#records.set(key, record);
    this.#unsaved.add(key);
    this.#save();
    if ((change.draft ?? change.answer) !== undefined) this.onSave?.();
    this.changes.set(this.changes.get() + 1);
  }

  /** Every puzzle that has a record, in any pack, open or not. */
  refs(): PuzzleRef[] {
    return [...new Set([...this.#keys(), ...this.#unsaved])].flatMap((key) => {
      const [pack, puzzle] = key.startsWith(PREFIX) ? key.slice(PREFIX.length).split("/") : [];
      return pack && puzzle ? { pack, puzzle } : [];
    });
  }

  /** The damaged records that were set aside, as they were found. */
  setAside(): Record<string, string> {
    const keys = this.#keys().filter((key) => key.startsWith(SET_ASIDE) || this.#protected.has(key));
    return Object.fromEntries(keys.map((key) => [key, this.#storage?.getItem(key) ?? ""]));
  }

  dismissTrouble(): void {
    if (this.trouble.get() === "damaged") this.#storage?.removeItem(UNREAD_DAMAGE);
    this.trouble.set(this.#unreadDamage());
  }

  /** Starts a pack afresh, and gives the function that undoes that. Each puzzle's code can also be brought back later. */
  resetPack(pack: string): () => void {
    const before = this.refs()
      .filter((ref) => ref.pack === pack)
      .map((ref) => ({ ref, record: this.read(ref) }));
    const blank = {
      ...EMPTY_RECORD,
      draft: undefined,
      answer: undefined,
      isOutdated: undefined,
      judgedAgainst: undefined,
      isSolvedElsewhere: undefined,
      replaced: undefined,
      sawSolutions: undefined,
      reviewAt: undefined,
      isReviewing: undefined,
    };
    for (const { ref, record } of before)
      this.update(ref, { ...blank, replaced: record.answer ?? record.draft ?? record.replaced });
    return () => {
      for (const { ref, record } of before) {
        const { draft } = this.read(ref);
        this.update(ref, { ...blank, ...record, ...(draft !== undefined && { replaced: draft }) });
      }
    };
  }

  /** Call this when another tab has changed `key`, or with `null` when it cleared everything. */
  refresh(key: string | null): void {
    for (const stale of key === null ? [...this.#records.keys()] : [key]) {
      if (!this.#unsaved.has(stale)) this.#records.delete(stale);
    }
    if (key === UNREAD_DAMAGE && this.trouble.get() !== "full") this.trouble.set(this.#unreadDamage());
    this.changes.set(this.changes.get() + 1);
  }

  #unreadDamage(): Trouble | undefined {
    return this.#storage?.getItem(UNREAD_DAMAGE) ? "damaged" : undefined;
  }

  #keys(): string[] {
    return this.#storage?.keys() ?? [];
  }

  #load(key: string): PuzzleRecord {
    const text = this.#storage?.getItem(key);
    if (text === null || text === undefined) return EMPTY_RECORD;
    const record = decodeRecord(text);
    if (record) return record;
    try {
      this.#storage?.setItem(UNREAD_DAMAGE, "1");
      this.#storage?.setItem(`${SET_ASIDE}${Date.now()}/${key.slice(PREFIX.length)}`, text);
      this.#storage?.removeItem(key);
      this.#protected.delete(key);
    } catch {
      this.#protected.add(key);
    }
    // Records are read while the page renders, which is no time to change what it shows.
    queueMicrotask(() => this.trouble.set("damaged"));
    return EMPTY_RECORD;
  }

  #save(): void {
    if (!this.#storage) return;
    for (const key of [...this.#unsaved].filter((each) => !this.#protected.has(each))) {
      try {
        this.#storage.setItem(key, encodeRecord(this.#records.get(key) ?? EMPTY_RECORD));
        this.#unsaved.delete(key);
      } catch {
        // It stays unsaved, and is tried again with the next change.
      }
    }
    if (this.#unsaved.size > 0) this.trouble.set("full");
    else if (this.trouble.get() === "full") this.trouble.set(this.#unreadDamage());
  }
}
