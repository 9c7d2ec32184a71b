// The dangerous one has gone. But look at `save`: its `T` is mentioned
// once, and tells nothing to any other part of the function.
const settings = new Map<string, unknown>();

export function save<T>(name: string, value: T): void {
  settings.set(name, value);
}

export function load(name: string): unknown {
  return settings.get(name);
}

export function loadWith<T>(name: string, read: (raw: unknown) => T): T {
  return read(settings.get(name));
}

const USUAL_VOLUME = 5;

export function turnUp(): number {
  const stored = load("volume");
  const volume = typeof stored === "number" ? stored : USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
