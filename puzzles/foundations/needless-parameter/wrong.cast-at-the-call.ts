// `load` is honest now, but the guess has only moved into `turnUp`. Look at
// the value before you treat it as a number.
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
  const volume = (load("volume") as number) ?? USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
