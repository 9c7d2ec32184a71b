/** Writes what the commands make, and never over a user's files unless asked. */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError, messageOf } from "../common/problem";
import { stat } from "./stat";

export const FORCE_HELP = "replace files that are already there";

/** Call this before long work, so that the refusal comes first. */
export function requireFreeFolder(folder: string, force?: boolean): void {
  if (!existsSync(folder)) return;
  if (!stat(folder).isDirectory())
    throw new InputError({ file: folder, message: "is a file. Name a folder to write to." });
  if (!force && readdirSync(folder).some((name) => !name.startsWith("."))) {
    throw new InputError({
      file: folder,
      message: "is not empty. Name a new folder, or add --force to replace the files in it.",
    });
  }
}

export function requireFreeFile(path: string, force?: boolean): void {
  if (!existsSync(path)) return;
  if (stat(path).isDirectory())
    throw new InputError({ file: path, message: "is a folder. Name a file to write." });
  if (!force)
    throw new InputError({
      file: path,
      message: "is there already. Name a new file, or add --force to replace it.",
    });
}

export function writeFile(path: string, content: Uint8Array | string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  } catch (error) {
    throw new InputError({ file: path, message: `cannot be written: ${messageOf(error)}` });
  }
}

export function writeFiles(folder: string, files: ReadonlyMap<string, Uint8Array | string>): void {
  for (const [path, content] of files) writeFile(join(folder, path), content);
}
