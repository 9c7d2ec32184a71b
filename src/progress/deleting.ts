import { idOf, type Progress } from "./progress";
import { SET_ASIDE } from "./site-storage";

/** Deletes for good all of a learner's work on a pack: the code, its history, and whatever was set aside as damaged. */
export function deleteWork(progress: Progress, pack: string): void {
  for (const ref of progress.refs()) if (ref.pack === pack) progress.notebook.remove(idOf(ref));
  for (const key of progress.storage.keys(SET_ASIDE))
    if (key.includes(`/${pack}/`)) progress.storage.set(key, null);
}
