// The assertion claims a value that no key has. It is also there for all to see and
// copy, so a forged key gets through as before.
export class Key<T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  readonly type = undefined as T;

  private constructor(readonly id: string) {}
}

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
}

export function fileFor<T>(key: Key<T>, value: T): SettingsFile {
  return {
    path: `settings/${key.id}.json`,
    text: JSON.stringify(value),
  };
}
