// This cast mends one call, and every other caller needs its own. It would
// also go on compiling if `"name"` were dropped from the list. Let the
// signature of `pick` say which fields come back.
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
  return pick(user, ["id", "name", "bio"]) as Profile;
}
