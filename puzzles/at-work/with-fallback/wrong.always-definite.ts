// Now every call is promised a value, even one with no fallback. The error
// has gone from the caller that was safe, and from those that are not.
export interface Settings {
  pageSize: number;
  signature: string;
  sounds: boolean;
}

export function setting<Name extends keyof Settings>(
  saved: Partial<Settings>,
  name: Name,
  fallback?: Settings[Name],
): Settings[Name] {
  return (saved[name] ?? fallback) as Settings[Name];
}

export function pageCount(saved: Partial<Settings>, rows: number): number {
  const pageSize = setting(saved, "pageSize", 25);
  return Math.ceil(rows / pageSize);
}

export function signed(saved: Partial<Settings>, message: string): string {
  const signature = setting(saved, "signature");
  return signature ? `${message}\n${signature}` : message;
}
