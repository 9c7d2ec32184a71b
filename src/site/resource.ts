import { messageOf } from "../pack/problem";
import { Store } from "../progress/store";

export type Loading<T> =
  | { readonly state: "loading" }
  | { readonly state: "ready"; readonly value: T }
  | { readonly state: "failed"; readonly message: string };

/** Something that loads once, starting now, and can be tried again if that fails. */
export class Resource<T> extends Store<Loading<T>> {
  readonly #load: () => Promise<T>;

  constructor(load: () => Promise<T>) {
    super({ state: "loading" });
    this.#load = load;
    this.retry();
  }

  readonly retry = (): void => {
    this.set({ state: "loading" });
    this.#load().then(
      (value) => this.set({ state: "ready", value }),
      (error: unknown) => this.set({ state: "failed", message: messageOf(error) }),
    );
  };
}
