/** The things that the page has one of. */
import { Progress } from "../progress/progress";
import { JudgeClient } from "../worker/client";
import { spawnWeb } from "../worker/spawn-web";

export const client = new JudgeClient(spawnWeb);

export const progress = new Progress(() => localStorage);
addEventListener("storage", ({ key }) => progress.refresh(key));
// A page that comes back from the browser's back-and-forward cache has missed those events.
addEventListener("pageshow", ({ persisted }) => persisted && progress.refresh(null));
