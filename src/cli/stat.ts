import { statSync, type Stats } from "node:fs";
import { InputError, messageOf } from "../common/problem";

/** Throws an `InputError` if the path cannot be read. */
export function stat(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    const isMissing = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    throw new InputError({
      file: path,
      message: isMissing ? "does not exist. Check the path." : `cannot be read: ${messageOf(error)}`,
    });
  }
}
