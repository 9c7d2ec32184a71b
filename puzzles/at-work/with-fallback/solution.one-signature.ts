export interface Settings {
  pageSize: number;
  signature: string;
  sounds: boolean;
}

type Found<Value, Rest> = Rest extends [Value] ? Value : Value | undefined;

export function setting<
  Name extends keyof Settings,
  Rest extends [fallback?: Settings[Name]],
>(
  saved: Partial<Settings>,
  name: Name,
  ...[fallback]: Rest
): Found<Settings[Name], Rest> {
  return (saved[name] ?? fallback) as Found<Settings[Name], Rest>;
}

export function pageCount(saved: Partial<Settings>, rows: number): number {
  const pageSize = setting(saved, "pageSize", 25);
  return Math.ceil(rows / pageSize);
}

export function signed(saved: Partial<Settings>, message: string): string {
  const signature = setting(saved, "signature");
  return signature ? `${message}\n${signature}` : message;
}
