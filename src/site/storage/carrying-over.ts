import { keysOf } from "../../progress/site-storage";
import { Store } from "../../common/store";
import { databaseScope, isScorm } from "./scope";

/** Set when what an earlier release stored is there, but could not be carried over on this visit. */
export const carryingOverFailed = new Store(false);

/** Nothing stored is shown before this has settled. */
export let carriedOver: Promise<void> = Promise.resolve();

/** Runs the migration, whose code is fetched only where an earlier release has left something. */
export function carryOverReleases(): void {
  carriedOver = hasOldData()
    .then(async (hasSome) => hasSome && (await import("./migrate")).migrateSite())
    .then(
      () => undefined,
      () => carryingOverFailed.set(true),
    );
}

async function hasOldData(): Promise<boolean> {
  try {
    if (keysOf(localStorage).some((key) => /^covary(@|\/(progress|set-aside)\/)/.test(key))) return true;
    // In a SCORM package, which has no first release, only a learner's own tables can be old.
    return isScorm
      ? databaseScope !== undefined
      : (await indexedDB.databases()).some(({ name }) => name?.endsWith("-v1"));
  } catch {
    // Storage is blocked, so it holds nothing.
    return false;
  }
}

if (!isScorm) carryOverReleases();
