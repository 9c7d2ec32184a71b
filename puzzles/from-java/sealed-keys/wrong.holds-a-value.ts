// This describes a key that gives out a `T`, so a key for numbers counts as a key for
// `number | string`. Then "loud" can be saved as the volume. Which way do values go?
export class Key<T> {
  static #locked = false;

  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  static {
    Key.#locked = true;
  }

  readonly #value: T | undefined;

  private constructor(readonly id: string) {
    if (Key.#locked) throw new Error("No more keys can be made.");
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
