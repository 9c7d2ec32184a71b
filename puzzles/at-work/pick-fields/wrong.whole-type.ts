// The result now claims every field of `T`, including those that were left
// behind. A caller can read `passwordHash` as a `string`, and get
// `undefined`.
export function pick<T extends object>(
  source: T,
  keys: readonly (keyof T)[],
): T {
  const picked = {} as T;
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
