import { messageOf } from "./problem";
import { Store } from "./store";

export type Loading<T> =
  | { readonly state: "loading" }
  | { readonly state: "ready"; readonly value: T }
  | { readonly state: "failed"; readonly message: string };

/** Something that starts loading at once, and can be tried again if that fails. */
export class Resource<T> extends Store<Loading<T>> {
  readonly #load: () => Promise<T>;

  constructor(load: () => Promise<T>) {
    super({ state: "loading" });
    this.#load = load;
    this.retry();
  }

  readonly retry = (): void => {
    this.set({ state: "loading" });
    void this.refresh();
  };

  /** Its value once it has loaded, or `undefined` if that fails. */
  settled(): Promise<T | undefined> {
    return new Promise((resolve) => {
      const look = (): void => {
        const loading = this.get();
        if (loading.state === "loading") return;
        stop();
        resolve(loading.state === "ready" ? loading.value : undefined);
      };
      const stop = this.subscribe(look);
      look();
    });
  }

  /** Its value once it has loaded, however many tries that takes. */
  async loaded(): Promise<T> {
    for (;;) {
      const value = await this.settled();
      if (value !== undefined) return value;
      await new Promise<void>((resolve) => this.subscribe(resolve));
    }
  }

  /** Loads it again, showing the old value meanwhile. */
  async refresh(): Promise<void> {
    try {
      this.set({ state: "ready", value: await this.#load() });
    } catch (error) {
      this.set({ state: "failed", message: messageOf(error) });
    }
  }
}
