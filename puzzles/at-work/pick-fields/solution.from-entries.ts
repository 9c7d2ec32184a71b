export function pick<T extends object, Keys extends readonly (keyof T)[]>(
  source: T,
  keys: Keys,
): Pick<T, Keys[number]> {
  const entries = keys
    .filter((key) => key in source)
    .map((key) => [key, source[key]] as const);
  return Object.fromEntries(entries) as Pick<T, Keys[number]>;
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
