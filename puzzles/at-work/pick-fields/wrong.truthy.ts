// This test skips `0`, `""` and `false` as well as absent fields, so the cast
// promises fields that are not there. Ask whether the source has the key.
export function pick<T extends object, Key extends keyof T>(
  source: T,
  keys: readonly Key[],
): Pick<T, Key> {
  const picked = {} as Pick<T, Key>;
  for (const key of keys) {
    if (source[key]) picked[key] = source[key];
  }
  return picked;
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
