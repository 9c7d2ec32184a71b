// Anybody can pass `true`. A permit has to be a value that code outside this module
// cannot get hold of.
export class Key<T> {
  static readonly volume = new Key<number>("volume", true);
  static readonly theme = new Key<string>("theme", true);
  static readonly muted = new Key<boolean>("muted", true);

  readonly #accepts: (value: T) => void = () => {};

  private constructor(readonly id: string, permitted: boolean) {
    if (!permitted) throw new Error("No more keys can be made.");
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
