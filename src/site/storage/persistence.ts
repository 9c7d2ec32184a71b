import { Store } from "../../common/store";

/** Whether the browser has promised not to clear this site's storage by itself. */
export const isPersistent = new Store(false);

let hasAsked = false;

/** Call this when there is work to keep. Some browsers put the question to the user, so it is asked once in a visit. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  learn((storage) => storage.persist());
}

function learn(ask: (storage: StorageManager) => Promise<boolean>): void {
  // There is no `navigator.storage` on plain HTTP.
  Promise.resolve()
    .then(() => ask(navigator.storage))
    .then(
      (answer) => isPersistent.set(answer),
      () => undefined,
    );
}

learn((storage) => storage.persisted());
