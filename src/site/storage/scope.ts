/** Whose storage this page uses. Sites can share an origin, and on a course site learners can share a browser. */
import { SCORM_META } from "../../scorm/run-time";

export const isScorm = document.querySelector(`meta[name="${SCORM_META}"]`) !== null;

export const folder = new URL(".", location.href).pathname;

/** The scope of `localStorage`. */
export let scope = folder;

/** The scope of IndexedDB. Without one, as for a learner whom a course site has not named, nothing is stored there. */
export let databaseScope = isScorm ? undefined : folder;

/** For a SCORM package, which learns from the course site whose work to show. */
export function setScopes(storage: string, database?: string): void {
  scope = storage;
  databaseScope = database;
}
