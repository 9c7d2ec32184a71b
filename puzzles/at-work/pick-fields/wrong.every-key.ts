// `keyof T` is all the keys, whichever ones were passed, so `Pick<T, keyof
// T>` has every field. To remember the keys of one call, you need a type
// parameter for them.
export function pick<T extends object>(
  source: T,
  keys: readonly (keyof T)[],
): Pick<T, keyof T> {
  const picked = {} as Pick<T, keyof T>;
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
