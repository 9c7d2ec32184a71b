export class Key<in T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  private readonly genuine = true;

  private constructor(readonly id: string) {}
}

const issued = new Set<unknown>([Key.volume, Key.theme, Key.muted]);

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
}

export function fileFor<T>(key: Key<T>, value: T): SettingsFile {
  if (!issued.has(key)) throw new Error(`Unknown key: ${key.id}`);
  return {
    path: `settings/${key.id}.json`,
    text: JSON.stringify(value),
  };
}
