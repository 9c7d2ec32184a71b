// This `Patch` ignores `T`, and lists the settings that it has met. So an
// e-reader can be given an alarm's label, and a new setting cannot be
// patched at all.
import type { Settings } from "./library";

export type Patch<T> = Partial<Settings & { label: string }>;

export type Draft<T> = { -readonly [K in keyof T]: T[K] };

export function patched<T>(saved: T, patch: Patch<T>): T {
  const changes = Object.entries(patch).filter(([, v]) => v !== undefined);
  return { ...saved, ...Object.fromEntries(changes) };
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
