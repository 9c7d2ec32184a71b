// `Record` gives all its keys one type, so each field becomes the union of
// all the picked types. Each field should keep its own.
export function pick<T extends object, Key extends keyof T>(
  source: T,
  keys: readonly Key[],
): Record<Key, T[Key]> {
  const picked = {} as Record<Key, T[Key]>;
  for (const key of keys) {
    if (key in source) picked[key] = source[key];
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
