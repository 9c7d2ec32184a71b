/** For tests: a `Storage` that can be looked into and made to fail, and a learner's progress in one. */
import { Progress } from "../progress/progress";
import { SiteStorage } from "../progress/site-storage";

export class MemoryStorage implements Storage {
  readonly data: Map<string, string>;
  /** How many more writes succeed. */
  writesLeft = Infinity;
  /** The most characters that its values may hold. */
  capacity = Infinity;
  /** Told of each key that changes. */
  onChange?: (key: string) => void;

  constructor(entries: Record<string, string> = {}) {
    this.data = new Map(Object.entries(entries));
  }

  get length(): number {
    return this.data.size;
  }

  key = (index: number): string | null => [...this.data.keys()][index] ?? null;
  getItem = (key: string): string | null => this.data.get(key) ?? null;
  clear = (): void => this.data.clear();

  removeItem(key: string): void {
    if (this.data.delete(key)) this.onChange?.(key);
  }

  setItem(key: string, value: string): void {
    const size = [...new Map(this.data).set(key, value).values()].join("").length;
    if (this.writesLeft-- <= 0 || size > this.capacity) throw new DOMException("full", "QuotaExceededError");
    this.data.set(key, value);
    this.onChange?.(key);
  }
}

/** As a newly loaded tab of the site with this scope has it. */
export function progressIn(storage: Storage = new MemoryStorage(), scope = "/"): Progress {
  return new Progress(new SiteStorage().open(() => storage, scope));
}
