// `Object.keys` gives plain strings, and this cast is the usual answer. This
// puzzle can do without it, because `for…in` over a generic object already
// gives keys of its type. See [when the cast is right](#/at-work/typed-keys).
import type { Settings } from "./library";

export type Patch<T> = { [K in keyof T]?: T[K] };

export type Draft<T> = { -readonly [K in keyof T]: T[K] };

export function patched<T>(saved: T, patch: Patch<T>): T {
  const next = { ...saved };
  for (const key of Object.keys(patch) as (keyof T)[]) {
    const value = patch[key];
    if (value !== undefined) next[key] = value;
  }
  return next;
}

export function edited<T>(saved: T, edit: (draft: Draft<T>) => void): T {
  const draft = { ...saved };
  edit(draft);
  return draft;
}

export function atBedtime(settings: Settings): Settings {
  return patched(settings, { theme: "night" });
}

export function withLargerPrint(settings: Settings): Settings {
  return edited(settings, (draft) => {
    draft.fontSize += 2;
    if (draft.fontSize > 20) draft.justified = false;
  });
}
