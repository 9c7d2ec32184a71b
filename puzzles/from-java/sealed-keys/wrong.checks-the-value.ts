// This inspects the value, and never asks where the key came from. A forged "volume"
// still gets its file, as long as it brings a number.
export class Key<T> {
  static readonly volume = new Key<number>("volume");
  static readonly theme = new Key<string>("theme");
  static readonly muted = new Key<boolean>("muted");

  readonly #accepts: (value: T) => void = () => {};

  private constructor(readonly id: string) {}
}

export interface SettingsFile {
  readonly path: string;
  readonly text: string;
}

const types: Record<string, string> = {
  volume: "number",
  theme: "string",
  muted: "boolean",
};

export function fileFor<T>(key: Key<T>, value: T): SettingsFile {
  if (typeof value !== types[key.id]) throw new Error("Not a valid setting.");
  return {
    path: `settings/${key.id}.json`,
    text: JSON.stringify(value),
  };
}
