// The cast lets `load` promise whatever it is asked for, and nothing makes the
// promise true. With "loud" in the store, `turnUp` returns "loud1" and calls it
// a number. A [typed request to a server](#/at-work/fetch-and-parse) often
// hides the same cast.
const settings = new Map<string, unknown>();

export function save<T>(name: string, value: T): void {
  settings.set(name, value);
}

export function load<T>(name: string): T {
  return settings.get(name) as T;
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
