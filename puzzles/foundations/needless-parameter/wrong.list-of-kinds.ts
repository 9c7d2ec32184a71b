// A list of kinds leaves something out: here, `null`. The store is meant to
// hold anything, and there is one type that says so.
type Setting = string | number | boolean | object | undefined;

const settings = new Map<string, Setting>();

export function save(name: string, value: Setting): void {
  settings.set(name, value);
}

export function load(name: string): Setting {
  return settings.get(name);
}

export function loadWith<T>(name: string, read: (raw: unknown) => T): T {
  return read(settings.get(name));
}

const USUAL_VOLUME = 5;

export function turnUp(): number {
  const raw = load("volume");
  const volume = typeof raw === "number" ? raw : USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
