import { DEPLOYMENT_META, SERVICE_WORKER } from "../../publish/site-format";
import { Store } from "../../common/store";
import { isScorm } from "../storage/scope";

/** The deployment that this tab loaded. */
export const deployment =
  document.querySelector<HTMLMetaElement>(`meta[name="${DEPLOYMENT_META}"]`)?.content ?? "";

/** Set when a later deployment is ready; calling it moves this tab over. */
export const update = new Store<(() => void) | undefined>(undefined);

const CHECK_EVERY_MS = 60 * 60 * 1000;
let isStarted = false;

/** Starts keeping the site for offline use. It downloads everything, so call it once the page has what it needs. */
export function keepOffline(): void {
  if (isStarted || isScorm) return;
  isStarted = true;
  // Without a service worker, as on plain HTTP or in some private windows, the site works online only.
  watch().catch(() => undefined);
}

async function watch(): Promise<void> {
  const { serviceWorker } = navigator;
  let isControlled = serviceWorker.controller !== null;
  let hasAccepted = false;
  serviceWorker.addEventListener("controllerchange", () => {
    if (hasAccepted) location.reload();
    else if (isControlled) update.set(() => location.reload());
    isControlled = true;
  });

  const registration = await serviceWorker.register(SERVICE_WORKER, { updateViaCache: "none" });
  const offer = (): void => {
    const { waiting, active } = registration;
    if (!waiting || !active) return;
    update.set(() => {
      hasAccepted = true;
      if (registration.waiting) registration.waiting.postMessage("take over");
      else location.reload();
    });
  };
  const follow = (): void => registration.installing?.addEventListener("statechange", offer);
  registration.addEventListener("updatefound", follow);
  follow();
  offer();

  const check = (): void => void (document.hidden || registration.update().catch(() => undefined));
  document.addEventListener("visibilitychange", check);
  setInterval(check, CHECK_EVERY_MS);
}
