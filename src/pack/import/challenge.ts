import type { CompilerOptions } from "../../compiler/shapes";
import type { Difficulty, PackFiles } from "../pack";
import { InputError } from "../../common/problem";
import { decodeSource } from "../text";

/** An exercise from another collection, before the judge has looked at it. */
export interface Challenge {
  readonly id: string;
  readonly chapter: string;
  readonly title: string;
  readonly difficulty: Difficulty;
  readonly concepts: readonly string[];
  readonly credit: string;
  readonly story: string;
  readonly starter: string;
  readonly tests: string;
  readonly solutions: readonly { readonly name: string; readonly code: string }[];
  readonly compilerOptions: CompilerOptions;
}

/** How to read one collection. */
export interface Collection {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The folder of a checkout that holds the exercises. */
  readonly folder: string;
  /** The file that each exercise's folder has. */
  readonly marker: string;
  /** The npm package that its tests import. */
  readonly helpers: string;
  /** Whether it compiles an answer and its tests as one file, so that each sees the other's names. */
  readonly isOneFile: boolean;
  /** Chapters that come first, in this order. */
  readonly chapters: readonly string[];
  readonly license: string;
  /** Throws an `InputError` when the exercise cannot be read. */
  read(files: PackFiles, folder: string): Challenge;
  /** Puts exercises in the order in which they are meant to be solved. */
  order?(files: PackFiles, folders: readonly string[]): string[];
}

export function textAt(files: PackFiles, path: string): string {
  const bytes = files.get(path);
  if (!bytes) throw new InputError({ file: path, message: "is missing." });
  return decodeSource(path, bytes);
}
