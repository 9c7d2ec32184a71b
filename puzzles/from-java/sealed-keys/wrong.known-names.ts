// No new file can be reached. But reflection can still cut a second key called
// "volume", and that one takes any value at all.
export class Key<T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  readonly #accepts: (value: T) => void = () => {};

  private constructor(readonly id: string) {
    if (!["volume", "theme", "muted"].includes(id)) {
      throw new Error(`Unknown key: ${id}`);
    }
  }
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
