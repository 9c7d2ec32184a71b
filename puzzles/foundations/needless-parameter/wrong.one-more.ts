// `save` now has two idle type parameters. Each appears once, so each links
// nothing, and `string` and `unknown` would say as much.
const settings = new Map<string, unknown>();

export function save<Name extends string, T>(name: Name, value: T): void {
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
