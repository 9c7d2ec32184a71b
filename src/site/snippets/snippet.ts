import type { CompilerOptions } from "../../compiler/shapes";

/** What the playground holds. */
export interface Snippet {
  readonly code: string;
  /** What `./library` imports, for an attempt that came from a puzzle. */
  readonly library?: string;
  readonly options: CompilerOptions;
}

/** The options that have a switch, each with what it is when nobody says. */
export const SWITCHES = {
  strict: true,
  noUncheckedIndexedAccess: false,
  exactOptionalPropertyTypes: false,
  noImplicitOverride: false,
  experimentalDecorators: false,
} as const;

export const WITH_DOM = ["es2023", "dom"];

export function isOptions(value: unknown): value is CompilerOptions {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
