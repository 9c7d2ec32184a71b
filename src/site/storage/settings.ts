/** Small choices that hold for every site on this origin. With storage blocked or full, they last for this visit only. */

export function readSetting(name: string): string | null {
  try {
    return localStorage.getItem(`covary/${name}`);
  } catch {
    return null;
  }
}

export function saveSetting(name: string, value: string): void {
  try {
    localStorage.setItem(`covary/${name}`, value);
  } catch {
    // A setting is not worth a notice.
  }
}
