/** The page's one store of saved work, kept in step with other tabs. */
import { Progress } from "../../progress/progress";
import { SiteStorage } from "../../progress/site-storage";
import { askToPersist } from "../storage/persistence";
import { scope } from "../storage/scope";

export const storage = new SiteStorage().open(() => localStorage, scope);
storage.onSave = askToPersist;
addEventListener("storage", ({ key }) => storage.refresh(key));
// A page that comes back from the browser's back-and-forward cache has missed those events.
addEventListener("pageshow", ({ persisted }) => persisted && storage.refresh(null));
addEventListener("beforeunload", (event) => {
  storage.save();
  if (!storage.isSaved) event.preventDefault();
});

export const progress = new Progress(storage);
