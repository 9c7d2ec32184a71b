// This knows two volumes, and takes every other for the usual one. Ask what
// type the value has, instead of which value it is.
const settings = new Map<string, unknown>();

export function save(name: string, value: unknown): void {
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
  const raw = load("volume");
  const volume = raw === 0 ? 0 : raw === 1 ? 1 : USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
