/**
 * Carries over what the releases kept in `localStorage`, in version 1. The second release kept it under
 * `covary@<scope> covary/…`, with an empty value to hide a key of the first. The first kept it under `covary/…` for
 * the whole origin, and nothing says which site's those keys are, so every site copies them and none deletes them.
 */
import CRC32 from "crc-32";
import { mergeWork, type SavedWork } from "./merge";
import { PIECE } from "./pieces";
import type { Progress } from "./progress";
import { fits } from "./schema";
import { keysOf, UNREAD_DAMAGE } from "./site-storage";
import { upgradedRecord } from "./version-1";

const OLD_KEY = /^covary\/(?:progress\/([^/]+)\/([^/]+)|set-aside\/(.+)|(playground)|unread-damage)$/;
/** Notes the first release's values that this site has copied, so that what its user deletes does not come back. */
const COPIED = "copied-from-first-release";

function prefixOf(scope: string): string {
  return `covary@${encodeURIComponent(scope)} `;
}

/** The scopes that the second release stored something under. */
export function oldScopes(storage: Storage): string[] {
  const scopes = keysOf(storage).flatMap((key) => /^covary@(\S+) /.exec(key)?.[1] ?? []);
  return [...new Set(scopes)].map(decodeURIComponent);
}

/** What the second release stored under a scope. Nothing is changed. */
export function oldWork(storage: Storage, scope: string): Partial<SavedWork>[] {
  return valuesUnder(storage, prefixOf(scope)).map(([key, value]) => workOf(key, value));
}

/**
 * Copies the scope's old values into `progress`, and deletes each once its copy is stored. It can be run at every
 * start: a tab of the old release may still be open and writing, and what it writes is merged in turn.
 */
export function migrate(storage: Storage, scope: string, progress: Progress, hasFirstRelease: boolean): void {
  const prefix = prefixOf(scope);
  const own = valuesUnder(storage, prefix);
  const site = progress.storage;

  const copied = new Set(site.get(COPIED)?.split(" "));
  const unscoped = hasFirstRelease ? valuesUnder(storage, "") : [];
  const marks = unscoped.map(([key, value]) => {
    const mark = (CRC32.str(key + value) >>> 0).toString(36);
    if (!copied.has(mark) && storage.getItem(prefix + key) === null) copy(key, value, progress);
    return mark;
  });
  if (marks.some((mark) => !copied.has(mark))) site.afterSaving(() => site.set(COPIED, marks.join(" ")));

  for (const [key, value] of own) {
    copy(key, value, progress);
    site.afterSaving(() => storage.getItem(prefix + key) === value && storage.removeItem(prefix + key));
  }
}

function valuesUnder(storage: Storage, prefix: string): [key: string, value: string][] {
  return keysOf(storage)
    .filter((key) => key.startsWith(prefix) && OLD_KEY.test(key.slice(prefix.length)))
    .map((key) => [key.slice(prefix.length), storage.getItem(key) ?? ""]);
}

function copy(key: string, value: string, progress: Progress): void {
  const work = workOf(key, value);
  mergeWork(progress, work, "tab");
  const isUnreadDamage = key.endsWith(UNREAD_DAMAGE)
    ? value !== ""
    : work.setAside && !key.includes("set-aside");
  if (isUnreadDamage) progress.storage.save(() => progress.storage.set(UNREAD_DAMAGE, "1"));
}

function workOf(key: string, value: string): Partial<SavedWork> {
  const [, pack, puzzle, setAside, playground] = OLD_KEY.exec(key) ?? [];
  if (value === "" || !(pack ?? setAside ?? playground)) return {};
  if (setAside) return { setAside: { [setAside]: value } };
  try {
    const parsed: unknown = JSON.parse(value);
    const upgraded = upgradedRecord(parsed);
    if (pack && puzzle && upgraded) return { puzzles: [{ pack, puzzle, ...upgraded }] };
    if (playground) return { pieces: piecesOf(parsed) };
  } catch {
    // It is set aside below.
  }
  return { setAside: { [`${CRC32.str(value) >>> 0}/${key}`]: value } };
}

/** The list had the newest first, and no times. An id made from the content makes a second run harmless. */
function piecesOf(saved: unknown): SavedWork["pieces"] {
  const { version, snippets } = saved as { version?: unknown; snippets: { code?: unknown }[] };
  return snippets.map(({ code: draft, ...fields }, at) => {
    const piece = { ...fields, draft, edited: snippets.length - at };
    if (version !== 1 || typeof draft !== "string" || !fits(PIECE, piece)) throw new Error("It is damaged.");
    const id = `${(CRC32.str(JSON.stringify([draft, fields])) >>> 0).toString(36)}${draft.length.toString(36)}`;
    return { id, piece, history: [] };
  });
}
