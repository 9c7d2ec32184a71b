const permit = Symbol("permit");

export class Key<T> {
  static readonly volume = new Key<number>("volume", permit);
  static readonly theme = new Key<string>("theme", permit);
  static readonly muted = new Key<boolean>("muted", permit);

  readonly #encode = (value: T) => JSON.stringify(value);

  private constructor(
    readonly id: string,
    shown: typeof permit,
  ) {
    if (shown !== permit) throw new Error("Keys are made only here.");
  }

  textFor(value: T): string {
    return this.#encode(value);
  }
}

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
}

export function fileFor<T>(key: Key<T>, value: T): SettingsFile {
  return {
    path: `settings/${key.id}.json`,
    text: key.textFor(value),
  };
}
