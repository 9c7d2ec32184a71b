// This stops a forger who finds the class through a key. But `Key` itself is exported,
// and `Reflect.construct(Key, ["passwords"])` works as well as ever.
export class Key<T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  readonly #accepts: (value: T) => void = () => {};

  private constructor(readonly id: string) {}
}

Key.prototype.constructor = function () {
  throw new Error("No more keys can be made.");
};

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
