import type { Fields, Schema } from "./schema";
import type { SiteStorage } from "./site-storage";

/** `draft` is the text in the editor, which is missing while it is a puzzle's starter. Times are in milliseconds since 1970. */
export const TEXT = { draft: "string", edited: "number" } as const;
export const VERSION = { text: "string", at: "number", why: "string", isSolved: "boolean" } as const;

/** What was about to replace a text, or that it solved its puzzle. `earlier` is a text that a release kept without saying why. */
export type Why =
  | "reset"
  | "restore"
  | "shared"
  | "shared-edit"
  | "review"
  | "paste"
  | "tab"
  | "history"
  | "attempt"
  | "solved"
  | "earlier";

/** A text in a history. */
export interface Version {
  readonly text: string;
  readonly at: number;
  readonly why: string;
  readonly isSolved?: boolean;
}

export type Entry<S extends Schema> = Fields<S> & { readonly draft?: string; readonly edited: number };

/** What this tab knows of one entry. Whatever is marked unsaved is newer than storage. */
interface Page<S extends Schema> {
  text: Fields<typeof TEXT>;
  /** The stored text as this tab last saw it, to tell when another tab has written since. */
  seen: string | null;
  /** This tab wrote `text`, so no other may have it. */
  isOwn?: boolean;
  isTextUnsaved?: boolean;
  unsavedFields?: Fields<S>;
  unsavedVersions: Version[];
  entry?: Entry<S>;
  readonly save: () => void;
}

/**
 * Texts that people edit, by id, each with some other fields and a history. Whatever replaces a text as a whole puts
 * it in that history first, and only `forget` and `remove` take anything out.
 *
 * The text, the other fields and each version have a storage key of their own, under `<folder>/<id>/`. So a tab that
 * only watches never writes the text, and two tabs never write the same version's key.
 */
export class Notebook<S extends Schema> {
  readonly storage: SiteStorage;
  readonly #folder: string;
  readonly #schema: S;
  readonly #pages = new Map<string, Page<S>>();
  readonly #deletions = new Map<string, number>();

  constructor(storage: SiteStorage, folder: string, schema: S) {
    this.storage = storage;
    this.#folder = `${folder}/`;
    this.#schema = schema;
    storage.watchers.push((key) => {
      if (key === undefined) this.#pages.clear();
      else for (const id of key === null ? this.#pages.keys() : this.#idIn(key)) this.#follow(id);
    });
  }

  /** Every id that has something under it. */
  ids(): string[] {
    const unsaved = [...this.#pages.keys()].filter((id) => !this.isSaved(id));
    return [...new Set([...this.storage.keys(this.#folder).flatMap((key) => this.#idIn(key)), ...unsaved])];
  }

  /** It is the same object until something in it changes. */
  read(id: string): Entry<S> {
    const page = this.#page(id);
    const { draft, edited = 0 } = page.text;
    return (page.entry ??= { ...this.#storedFields(id), ...page.unsavedFields, draft, edited });
  }

  isSaved(id: string): boolean {
    const { isTextUnsaved, unsavedFields, unsavedVersions } = this.#page(id);
    return !isTextUnsaved && !unsavedFields && unsavedVersions.length === 0;
  }

  /** Sets the text. Give `why` unless this is ordinary typing, and the text that was there is kept. `edited` is for work from elsewhere. */
  write(id: string, draft: string | undefined, why?: Why, edited?: number): void {
    const page = this.#page(id);
    if (why && draft !== page.text.draft) this.#add(page, page.text.draft, why);
    page.text = { draft, edited: edited ?? Date.now() };
    page.isOwn = page.isTextUnsaved = true;
    if (draft !== undefined && edited === undefined) this.storage.onSave?.();
    this.#changed(page);
  }

  /** Changes only the given fields, on top of whatever another tab has saved since. */
  update(id: string, change: Fields<S>): void {
    const page = this.#page(id);
    page.unsavedFields = { ...page.unsavedFields, ...change };
    this.#changed(page);
  }

  keep(id: string, ...versions: readonly Version[]): void {
    const page = this.#page(id);
    page.unsavedVersions.push(...versions.filter(({ text }) => text.trim() !== ""));
    this.#changed(page);
  }

  /** The latest first. A text that was kept several times is there once. */
  history(id: string): Version[] {
    const byText = new Map<string, Version>();
    for (const version of [...this.#storedVersions(id).values(), ...this.#page(id).unsavedVersions])
      byText.set(version.text, joined(byText.get(version.text), version));
    return [...byText.values()].reverse().sort((a, b) => b.at - a.at);
  }

  forget(id: string, text: string): void {
    const page = this.#page(id);
    for (const [key, version] of this.#storedVersions(id))
      if (version.text === text) this.storage.set(key, null);
    page.unsavedVersions = page.unsavedVersions.filter((version) => version.text !== text);
    this.#changed(page);
  }

  /** How often this tab has seen the entry deleted, here or in another tab. An editor drops its undo history when it rises. */
  deletions(id: string): number {
    return this.#deletions.get(id) ?? 0;
  }

  /** Deletes the text, the fields and the whole history. */
  remove(id: string): void {
    this.#deletions.set(id, this.deletions(id) + 1);
    for (const key of this.storage.keys(this.keyOf(id, ""))) this.storage.set(key, null);
    const page = this.#page(id);
    Object.assign(page, {
      text: {},
      seen: null,
      isTextUnsaved: false,
      unsavedFields: undefined,
      unsavedVersions: [],
    });
    this.#changed(page);
  }

  keyOf(id: string, part: string): string {
    return `${this.#folder}${id}/${part}`;
  }

  #idIn(key: string): string[] {
    return key.startsWith(this.#folder) ? [key.slice(this.#folder.length, key.lastIndexOf("/"))] : [];
  }

  #page(id: string): Page<S> {
    let page = this.#pages.get(id);
    if (!page) {
      const save = (): void => this.#save(id);
      this.#pages.set(id, (page = { ...this.#storedText(id), unsavedVersions: [], save }));
    }
    return page;
  }

  #storedText(id: string): Pick<Page<S>, "text" | "seen"> {
    const key = this.keyOf(id, "text");
    return { text: this.storage.read(key, TEXT), seen: this.storage.get(key) };
  }

  #storedFields(id: string): Fields<S> {
    return this.storage.read(this.keyOf(id, "fields"), this.#schema);
  }

  #storedVersions(id: string): Map<string, Version> {
    return new Map(
      this.storage.keys(this.keyOf(id, "version-")).flatMap((key) => {
        const { text, at = 0, why = "earlier", isSolved } = this.storage.read(key, VERSION);
        return text === undefined ? [] : [[key, { text, at, why, isSolved }]];
      }),
    );
  }

  #add(page: Page<S>, text: string | undefined, why: Why): void {
    if (text?.trim()) page.unsavedVersions.push({ text, at: Date.now(), why });
  }

  #changed(page: Page<S>): void {
    page.entry = undefined;
    this.storage.save(page.save);
    this.storage.noteChange();
  }

  /** Takes over what another tab has written. If that tab deleted everything, nothing of it is kept here either. */
  #follow(id: string): void {
    const page = this.#pages.get(id);
    if (!page) return;
    page.entry = undefined;
    const stored = this.#storedText(id);
    if (stored.seen === page.seen) return;
    if (stored.seen === null) this.#deletions.set(id, this.deletions(id) + 1);
    const isAtRisk = page.isTextUnsaved || (page.isOwn && stored.seen !== null);
    if (isAtRisk && page.text.draft !== stored.text.draft) this.#add(page, page.text.draft, "tab");
    Object.assign(page, stored, { isOwn: false, isTextUnsaved: false });
    if (isAtRisk) this.storage.save(page.save);
  }

  /** Versions go first, so that a write which fails half way has replaced nothing that is not kept. */
  #save(id: string): void {
    const { storage } = this;
    const page = this.#page(id);
    const textKey = this.keyOf(id, "text");
    if (page.isTextUnsaved && storage.get(textKey) !== page.seen) {
      const stored = this.#storedText(id);
      this.#add(page, stored.text.draft, "tab");
      page.seen = stored.seen;
    }
    const versions = page.unsavedVersions.length > 0 ? [...this.#storedVersions(id)] : [];
    for (const version of [...page.unsavedVersions]) {
      const fresh = this.keyOf(id, `version-${Math.random().toString(36).slice(2)}`);
      const [key, earlier] = versions.find(([, { text }]) => text === version.text) ?? [fresh];
      const kept = joined(earlier, version);
      storage.set(key, JSON.stringify(kept));
      versions.unshift([key, kept]);
      page.unsavedVersions.shift();
    }
    if (page.isTextUnsaved) {
      const text = JSON.stringify(page.text);
      storage.set(textKey, text);
      page.seen = text;
      page.isTextUnsaved = false;
    }
    if (page.unsavedFields) {
      storage.set(
        this.keyOf(id, "fields"),
        JSON.stringify({ ...this.#storedFields(id), ...page.unsavedFields }),
      );
      page.unsavedFields = undefined;
    }
  }
}

/** One text that was kept twice has the later time and reason. A tab that only saw it go does not know the reason. */
function joined(earlier: Version | undefined, version: Version): Version {
  const latest = earlier && (earlier.at > version.at || version.why === "tab") ? earlier : version;
  return { ...latest, at: Math.max(latest.at, version.at), isSolved: earlier?.isSolved ?? version.isSolved };
}
