// A forger now has one more property to write out, or can spread a real key and get
// it for nothing. Whatever the outside can see, it can imitate.
export class Key<T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  readonly brand = "Key";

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
