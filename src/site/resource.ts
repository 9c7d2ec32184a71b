import { messageOf } from "../pack/problem";
import { Store } from "../progress/store";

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

  /** Loads it again, showing the old value meanwhile. */
  async refresh(): Promise<void> {
    try {
      this.set({ state: "ready", value: await this.#load() });
    } catch (error) {
      this.set({ state: "failed", message: messageOf(error) });
    }
  }
}
