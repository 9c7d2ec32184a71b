// That catches "loud", but `Number` turns `null` into 0 and "11" into 11,
// and neither was a number. Ask what the value is, without converting it.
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
  const n = Number(load("volume"));
  const volume = Number.isNaN(n) ? USUAL_VOLUME : n;
  save("volume", volume + 1);
  return volume + 1;
}
