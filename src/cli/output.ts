/** Writes what the commands make, and never over a user's files unless asked. */
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../pack/problem";
import { stat } from "./disk";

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

export function writeFiles(folder: string, files: ReadonlyMap<string, Uint8Array | string>): void {
  for (const [path, content] of files) {
    const target = join(folder, path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  }
}
