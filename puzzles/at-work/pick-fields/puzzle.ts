export function pick<T extends object>(
  source: T,
  keys: readonly (keyof T)[],
): Partial<T> {
  const picked: Partial<T> = {};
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
