/**
 * The migration at start-up. `progress/migration.ts` does `localStorage`, and this file IndexedDB, whose rows have
 * not changed. The first release's tables have no scope, so each site copies their rows and none deletes them. The second
 * release read through to them, and wrote `null` to hide a row.
 */
import { createStore, delMany, entries, keys, setMany, type UseStore } from "idb-keyval";
import { migrate } from "../../progress/migration";
import { databaseScope, folder, isScorm, scope } from "./scope";
import { progress, storage } from "../services/progress";

const TABLES = ["pack-contents", "packs", "manuscripts"];

export async function migrateSite(): Promise<void> {
  // A lesson's scopes are found and carried over when it is launched.
  if (scope === folder) migrate(localStorage, scope, progress, !isScorm);
  const names = (await indexedDB.databases()).map(({ name }) => name);
  for (const table of TABLES) {
    const unscoped = `covary-${table}-v1`;
    const own = `${unscoped} ${databaseScope}`;
    const first = !isScorm && names.includes(unscoped) ? createStore(unscoped, table) : undefined;
    if (databaseScope && (first ?? names.includes(own)))
      await migrateTable(table, createStore(own, table), first);
  }
}

async function migrateTable(table: string, own: UseStore, first?: UseStore): Promise<void> {
  // A row that has been looked at is not copied again, so that what the user deletes does not come back.
  const note = `copied-from-first-release/${table}`;
  const seen = JSON.parse(storage.get(note) ?? "null") as string[] | null;
  const all = first ? await keys<string>(first) : [];
  const known = new Set([...(seen ?? []), ...(await keys<string>(own))]);
  if (first && all.some((key) => !known.has(key)))
    await setMany(
      (await entries<string>(first)).filter(([key]) => !known.has(key)),
      own,
    );
  const text = JSON.stringify([...new Set([...(seen ?? []), ...all])]);
  if (storage.get(note) !== text) storage.save(() => storage.set(note, text));

  // Only a tab of the old release that is still open can add a `null`, and the large table is never listed.
  if (seen && table === "pack-contents") return;
  const hidden = (await entries<string, unknown>(own)).filter(([, row]) => row === null);
  await delMany(
    hidden.map(([key]) => key),
    own,
  );
}
