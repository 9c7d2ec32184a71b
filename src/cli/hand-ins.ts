/** Finds the files that the arguments of `grade` stand for. */
import { existsSync, openAsBlob, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { FileToRead } from "../grading/hand-in";
import { isClutter } from "../pack/paths";
import { InputError } from "../common/problem";
import { stat } from "./stat";

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

/** A file, a folder at any depth, or a pattern that the shell has not expanded. What is missing fails when it is read. */
export function filesAt(argument: string): FileToRead[] {
  const nothing = (message: string): FileToRead[] => [
    { path: argument, size: 0, read: () => Promise.reject(new InputError({ file: argument, message })) },
  ];
  // Windows' own shells expand no patterns, and write them with backslashes.
  const pattern = argument.replaceAll("\\", "/");
  if (!existsSync(argument) && isDynamicPattern(pattern)) {
    // Course sites put brackets in the names of their folders far more often than people put them in patterns.
    const found = globSync(pattern.replace(/[()]/g, "\\$&"), {
      onlyFiles: false,
      expandDirectories: false,
      absolute: /^([a-z]:)?\//i.test(pattern),
    });
    const files = new Map(
      found
        .sort(inOrder)
        .flatMap(filesUnder)
        .map((file) => [file.path, file]),
    );
    return files.size > 0 ? [...files.values()] : nothing("matches no file. Check the pattern.");
  }
  const files = filesUnder(argument);
  return files.length > 0 ? files : nothing("is a folder with no file in it.");
}

function filesUnder(path: string): FileToRead[] {
  const stats = existsSync(path) ? statSync(path) : undefined;
  if (!stats?.isDirectory())
    return [{ path, size: stats?.size ?? 0, read: async () => (stat(path), openAsBlob(path)) }];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !isClutter(name))
    .sort((a, b) => inOrder(a.name, b.name))
    .flatMap((entry) => {
      const inner = join(path, entry.name);
      // A link to a folder could lead round in a circle.
      return entry.isSymbolicLink() && existsSync(inner) && statSync(inner).isDirectory()
        ? []
        : filesUnder(inner);
    });
}
