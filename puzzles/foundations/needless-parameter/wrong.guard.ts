// This test is right, but `value is number` is taken on trust: a wrong body would
// compile too. Leave the return type off, and the compiler proves it for itself.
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

function isNumber(value: unknown): value is number {
  return typeof value === "number";
}

export function turnUp(): number {
  const raw = load("volume");
  const volume = isNumber(raw) ? raw : USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
