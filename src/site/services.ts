/** The things that the page has one of. */
import { Progress } from "../progress/progress";
import { keyInScope, ScopedStorage } from "../progress/scoped-storage";
import { JudgeClient } from "../worker/client";
import { spawnWeb } from "../worker/spawn-web";
import { askToPersist } from "./persistence";
import { inheritsStorage, scope } from "./scope";

export const client = new JudgeClient(spawnWeb);

export const openStorage = (): ScopedStorage => new ScopedStorage(localStorage, scope, inheritsStorage);

export const progress = new Progress(openStorage);
addEventListener("storage", ({ key }) => progress.refresh(key && keyInScope(key, scope)));
progress.onSave = askToPersist;
// A page that comes back from the browser's back-and-forward cache has missed those events.
addEventListener("pageshow", ({ persisted }) => persisted && progress.refresh(null));
