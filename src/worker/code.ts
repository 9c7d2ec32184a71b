/** What the worker can be asked about. This file does not import the compiler, so the page can use it. */
import type { CompilerOptions } from "../compiler/shapes";
import type { PackageIds, PuzzleCode } from "../pack/pack";

/** One file that is compiled with no checks and gets no verdict, as in the playground. Its text is sent apart. */
export interface LooseCode {
  readonly fileName: string;
  /** Whatever its name, it is read as JSX whenever it has tags. */
  readonly mayBeJsx?: boolean;
  readonly compilerOptions: CompilerOptions;
  /** The text of `library.ts`, for an attempt that came from a puzzle. */
  readonly library?: string;
  /** Likewise that of `../library.ts`. */
  readonly packLibrary?: string;
  /** The packages that it may import. */
  readonly packageIds?: PackageIds;
}

export type Code = PuzzleCode | LooseCode;

/** The same for a concept's page and for the proof of what that page claims. An example's setting is laid over it. */
export const CONCEPT_EXAMPLE: LooseCode = { fileName: "example.ts", compilerOptions: {} };

export function isLoose(code: Code): code is LooseCode {
  return "fileName" in code;
}

/** The name of the file that is being written. */
export function subjectOf(code: Code): string {
  return isLoose(code) ? code.fileName : "puzzle.ts";
}
