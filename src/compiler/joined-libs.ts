/**
 * The standard library comes as some seventy files that add to one another's interfaces. Every new checker would merge
 * them again, and there is a new checker for each edit. In one file they are merged once, when it is read.
 */
import ts from "typescript";

const JOINED_LIB = "lib.joined.d.ts";

const REFERENCE = /^\/\/\/ <reference lib="(.+?)".*/gm;

export function libsReferredTo(text: string): string[] {
  return [...text.matchAll(REFERENCE)].map(([, lib]) => `lib.${lib}.d.ts`);
}

/** The files for the compiler to load in place of `libs`, by name. A lib that is a module stays a file of its own. */
export function joinLibs(libs: ReadonlyMap<string, string>): Map<string, string> {
  // The order decides between overloads, so it is the compiler's own.
  const rank = (name: string): number => ts.libs.indexOf(name.slice("lib.".length, -".d.ts".length));
  const sorted = [...libs]
    .sort(([a], [b]) => rank(a) - rank(b))
    .map(([name, text]): [string, string] => [name, text.replace(REFERENCE, "")]);
  const modules = sorted.filter(([, text]) => /^export \{\}/m.test(text));
  const scripts = sorted.filter((lib) => !modules.includes(lib));
  return new Map([[JOINED_LIB, scripts.map(([, text]) => text).join("\n")], ...modules]);
}
