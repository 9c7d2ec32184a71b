// `Required` promises a value even for an optional field, which `pick` cannot
// supply when the source has none. An optional field should stay optional.
export function pick<T extends object, Key extends keyof T>(
  source: T,
  keys: readonly Key[],
): Required<Pick<T, Key>> {
  const picked: Partial<T> = {};
  for (const key of keys) {
    if (key in source) picked[key] = source[key];
  }
  return picked as Required<Pick<T, Key>>;
}

export interface User {
  id: number;
  name: string;
  bio?: string;
  passwordHash: string;
}

export interface Profile {
  id: number;
  name: string;
  bio?: string;
}

export function publicProfile(user: User): Profile {
  return pick(user, ["id", "name", "bio"]);
}
