import type { Frozen } from "./puzzle";

function freezeAll(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  for (const part of Object.values(value)) freezeAll(part);
  return Object.freeze(value);
}

/** Freezes a tree of plain objects and arrays. Functions are left alone. */
export function freeze<T extends object>(tree: T): Frozen<T> {
  // The compiler cannot see what freezing does, and trusts `Frozen`.
  return freezeAll(tree) as Frozen<T>;
}
