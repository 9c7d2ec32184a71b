// The types are right, but the button has changed. Text should stay
// justified until the print is larger than 20.
import type { Settings } from "./library";

export type Patch<T> = { [K in keyof T]?: T[K] };

export type Draft<T> = { -readonly [K in keyof T]: T[K] };

export function patched<T>(saved: T, patch: Patch<T>): T {
  const next = { ...saved };
  for (const key in patch) {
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
    draft.justified = false;
  });
}
