// Ruling out the wrong kinds one by one leaves some in: here, `true`
// becomes 1. Ask whether the value is a number.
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
  const odd =
    typeof raw === "string" || typeof raw === "object" || raw === undefined;
  const volume = odd ? USUAL_VOLUME : Number(raw);
  save("volume", volume + 1);
  return volume + 1;
}
