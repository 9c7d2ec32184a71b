// This is close. But an optional parameter takes `undefined` for itself, so a
// `number | undefined` makes `Fallback` plain `number`. The result is then
// said to be definite, and the cast hides that it is not.
export interface Settings {
  pageSize: number;
  signature: string;
  sounds: boolean;
}

export function setting<
  Name extends keyof Settings,
  Fallback extends Settings[Name] | undefined = undefined,
>(
  saved: Partial<Settings>,
  name: Name,
  fallback?: Fallback,
): Settings[Name] | Fallback {
  return (saved[name] ?? fallback) as Settings[Name] | Fallback;
}

export function pageCount(saved: Partial<Settings>, rows: number): number {
  const pageSize = setting(saved, "pageSize", 25);
  return Math.ceil(rows / pageSize);
}

export function signed(saved: Partial<Settings>, message: string): string {
  const signature = setting(saved, "signature");
  return signature ? `${message}\n${signature}` : message;
}
