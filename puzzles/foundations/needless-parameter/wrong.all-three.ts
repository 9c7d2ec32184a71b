// That is one too many. The `T` of `loadWith` carried the reader's result
// out to the caller, who now gets an `unknown` after all that checking.
const settings = new Map<string, unknown>();

export function save(name: string, value: unknown): void {
  settings.set(name, value);
}

export function load(name: string): unknown {
  return settings.get(name);
}

export function loadWith(name: string, read: (raw: unknown) => unknown) {
  return read(settings.get(name));
}

const USUAL_VOLUME = 5;

export function turnUp(): number {
  const stored = load("volume");
  const volume = typeof stored === "number" ? stored : USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
