// An `any` passes for every `T`, so the error goes. The store still holds
// whatever it held, and "loud" plus one is still "loud1".
const settings = new Map<string, any>();

export function save<T>(name: string, value: T): void {
  settings.set(name, value);
}

export function load<T>(name: string): T {
  return settings.get(name);
}

export function loadWith<T>(name: string, read: (raw: unknown) => T): T {
  return read(settings.get(name));
}

const USUAL_VOLUME = 5;

export function turnUp(): number {
  const volume = load<number>("volume") ?? USUAL_VOLUME;
  save("volume", volume + 1);
  return volume + 1;
}
